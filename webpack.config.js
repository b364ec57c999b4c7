import { fileURLToPath } from "node:url";
import { EsbuildPlugin } from "esbuild-loader";
import HtmlPlugin from "html-webpack-plugin";
import CssPlugin from "mini-css-extract-plugin";
import { tsImport } from "tsx/esm/api";
import webpack from "webpack";

const { DEV_URL, siteFiles } = await tsImport("./src/excel/site/files.ts", import.meta.url);
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const TARGET = "es2022";

function page(name, { entry, template, filename, folder = name }) {
  return {
    name,
    context: here("."),
    entry,
    output: {
      path: here(`dist/${folder}`),
      chunkFilename: "[name].[contenthash:8].js",
      publicPath: "",
      clean: true,
    },
    resolve: { extensionAlias: { ".js": [".js", ".ts", ".tsx"] } },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } },
        { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] },
        { test: /\.svg$/, type: "asset/inline" },
      ],
    },
    plugins: [
      new HtmlPlugin({
        template,
        filename,
        scriptLoading: "blocking",
        hash: true,
        favicon: "assets/icon.svg",
      }),
      new CssPlugin({ chunkFilename: "[name].[contenthash:8].css" }),
      // The workbook reader can open paths under Node, which a page never asks of it.
      new webpack.IgnorePlugin({ resourceRegExp: /^(node:)?fs(\/promises)?$/ }),
    ],
    // webpack's own minifier breaks Univer.
    optimization: {
      minimizer: [
        new EsbuildPlugin({
          target: [TARGET, "safari16.4", "chrome110"],
          css: true,
          supported: { nesting: false },
        }),
      ],
    },
    performance: false,
    stats: "errors-warnings",
  };
}

/** Adds the manifest, functions.json, the icons and the help pages. */
function sitePlugin(url, build) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("site", (compilation) => {
      for (const [name, content] of siteFiles(url, build))
        compilation.emitAsset(name, new webpack.sources.RawSource(content));
    });
}

async function devServer() {
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  return {
    host: "localhost",
    port: Number(new URL(DEV_URL).port),
    server: { type: "https", options: await getHttpsServerOptions() },
    headers: { "Access-Control-Allow-Origin": "*" },
    static: false,
    hot: false,
  };
}

export default async function configure({ url = DEV_URL, build, folder, WEBPACK_SERVE } = {}) {
  const excel = page("excel", {
    entry: { functions: "./src/excel/main.ts" },
    template: "src/excel/taskpane.html",
    filename: "taskpane.html",
    folder,
  });
  excel.plugins.push(sitePlugin(url, build));
  if (WEBPACK_SERVE) excel.devServer = await devServer();

  const browser = page("browser", {
    entry: { workbook: "./src/browser/main.ts" },
    template: "src/browser/index.html",
    filename: "index.html",
    folder: folder && `${folder}/workbook`,
  });
  // The add-in's build empties the folder that they share.
  if (folder) browser.dependencies = ["excel"];
  return [excel, browser];
}
