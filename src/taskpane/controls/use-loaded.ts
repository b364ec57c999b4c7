import { useEffect, useState } from "preact/hooks";

/** A module that is fetched when the component first appears, and when any of `inputs` changes. */
export function useLoaded<Module>(
  load: () => Promise<Module>,
  inputs: unknown[] = [],
): {
  module?: Module;
  failure?: string;
} {
  const [state, setState] = useState<{ module?: Module; failure?: string }>({});
  useEffect(() => {
    load().then(
      (module) => setState({ module }),
      () =>
        setState({
          failure: "This part could not be loaded. Check the connection, and reopen the workbook.",
        }),
    );
  }, inputs);
  return state;
}
