// Stands in for the bridge through which Excel on Windows talks to a page (window.external).
// Microsoft's office.js runs above it unmodified. This file speaks the protocol; model.js is the workbook.

import { resultOf } from "./calculation.js";
import { HostError } from "./cells.js";
import { createWorkbook } from "./model.js";

const API_SETS = {
  excelapi: window.savedWorkbook?.excelApi ?? "1.14",
  customfunctions: "1.7",
  customfunctionsruntime: "1.3",
  sharedruntime: "1.1",
};
const PATH = { global: 1, newObject: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 };
const ALLOWS_ERRORS = 4;
const RICH_API_EVENT = 33;
const EVENT_CATEGORY = 65536;
const MAX_PAYLOAD = 5e6;

const safeArray = (items) => ({
  toArray: () => items,
  dimensions: () => 1,
  lbound: () => 0,
  ubound: () => items.length - 1,
  getItem: (index) => items[index],
});
const pascal = (name) => name[0].toUpperCase() + name.slice(1);

const pending = new Map();
let fire;
let markReady;
const ready = new Promise((resolve) => (markReady = resolve));

/** Calls a custom function as Excel does, and gives the cells that come of it. */
async function call(name, args, address = null) {
  await ready;
  const id = pending.size + 1;
  const answer = new Promise((resolve) => pending.set(id, resolve));
  fire([[1, 1000, "", JSON.stringify([id, name, args, address, ALLOWS_ERRORS]), "", false]]);
  return resultOf(await answer);
}

const raise = (type, details) =>
  setTimeout(() => fire([[EVENT_CATEGORY, type, "Workbook", JSON.stringify(details), "", false]]));

const { root, state, calculate, endRequest } = createWorkbook(call, raise, window.savedWorkbook);
const functionManager = {
  NotifyActionHandlerReady() {},
  _SetOsfControlContainerReadyForCustomFunctions: () => markReady(),
  SetInvocationArrayResults: (results) =>
    results.forEach((result) => pending.get(result[0])(result)),
};
window.host = { call, state, root, calculate };

/** A range has no id of its own, so Excel lends it one for as long as a batch runs. */
const kept = new Map();
const keep = (range) => {
  const id = crypto.randomUUID();
  kept.set(id, range);
  return id;
};

function member(object, name) {
  if (object === null || !(name in object))
    throw new HostError("NotModelled", `${name} is not modelled.`);
  return object[name];
}

function query(object, select) {
  if (object === null) return null;
  if ("items" in object)
    return {
      _Items: object.items.map((item) =>
        query(
          item,
          select.map((name) => name.replace("items/", "")),
        ),
      ),
    };
  return Object.fromEntries([
    ["Id", object.Id],
    ...select.map((name) => [pascal(name), member(object, pascal(name))]),
  ]);
}

function runBatch({ ObjectPaths, Actions }) {
  const objects = new Map();
  const argumentsOf = ({ ArgumentInfo: { Arguments = [], ReferencedObjectPathIds = [] } = {} }) =>
    Arguments.map((value, index) =>
      ReferencedObjectPathIds[index] ? resolve(ReferencedObjectPathIds[index]) : value,
    );

  function create(path) {
    if (path.ObjectPathType === PATH.global) return Object.assign(root, functionManager);
    if (path.ObjectPathType === PATH.newObject) return functionManager;
    if (path.ObjectPathType === PATH.reference) return kept.get(path.Name);
    const parent = resolve(path.ParentObjectPathId);
    if (path.ObjectPathType === PATH.property) return member(parent, path.Name);
    return member(
      parent,
      path.ObjectPathType === PATH.indexer ? "GetItem" : path.Name,
    )(...argumentsOf(path));
  }

  function resolve(id) {
    if (!objects.has(id)) objects.set(id, create(ObjectPaths[id]));
    return objects.get(id);
  }

  function perform(action) {
    if (action.ActionType === ACTION.trace) return null;
    if (/^_(Keep|Remove)Reference$/.test(action.Name)) return undefined;
    const object = resolve(action.ObjectPathId);
    if (action.ActionType === ACTION.instantiate)
      return object && { Id: object.Id, _ReferenceId: object.area && keep(object) };
    if (action.ActionType === ACTION.query) return query(object, action.QueryInfo.Select);
    if (action.ActionType === ACTION.method)
      return member(object, action.Name)(...argumentsOf(action));
    if (action.ActionType !== ACTION.setProperty)
      throw new HostError("NotModelled", `Action ${action.ActionType} is not modelled.`);
    member(object, action.Name);
    [object[action.Name]] = argumentsOf(action);
    return undefined;
  }

  const Results = [];
  for (const [index, action] of Actions.entries()) {
    try {
      const Value = perform(action);
      if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
    } catch (error) {
      return {
        Error: {
          Code: error.code ?? "GeneralException",
          Message: error.message,
          ActionIndex: index,
        },
        Results,
      };
    }
  }
  return { Results };
}

function respond(request) {
  const refusal = (Code) => JSON.stringify({ Error: { Code, Message: Code }, Results: [] });
  if (request.length > MAX_PAYLOAD) return refusal("RequestPayloadSizeLimitExceeded");
  const response = JSON.stringify(runBatch(JSON.parse(request)));
  endRequest();
  return response.length > MAX_PAYLOAD ? refusal("ResponsePayloadSizeLimitExceeded") : response;
}

const context = {
  GetAppType: () => 1,
  GetSolutionRef: () => "test",
  GetAppVersionMajor: () => 16,
  GetAppVersionMinor: () => 0,
  GetAppUILocale: () => "en-US",
  GetAppDataLocale: () => "en-US",
  GetDocUrl: () => "",
  GetAppCapabilities: () => 0,
  GetActivationMode: () => 1,
  GetControlIntegrationLevel: () => 0,
  GetSolutionToken: () => "",
  GetSupportedMatrix: () => JSON.stringify(API_SETS),
  GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: state.themeBackground }),
  GetSettings: () => ({ Read() {}, Write() {} }),
};

window.external = {
  GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
  GetContext: () => context,
  Execute(_id, [message], callback) {
    // A click in the pane does not end the editing of a cell, and every request waits for it.
    const answer = () =>
      state.isEditingCell
        ? setTimeout(answer, 50)
        : callback(safeArray([0, safeArray([200, safeArray([]), respond(message[4])])]));
    setTimeout(answer);
  },
  RegisterEvent(id, _target, handler, callback) {
    if (id === RICH_API_EVENT) fire = (entries) => handler(id, safeArray(entries));
    setTimeout(() => callback(safeArray([0])));
  },
  UnregisterEvent: (_id, _target, callback) => callback(safeArray([0])),
};
