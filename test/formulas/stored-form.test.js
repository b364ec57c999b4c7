import { expect, test } from "vitest";
import { storedForm, typedForm } from "../../src/formulas/stored-form.js";

test.each([
  ['=PIPE.HF_DW(A1,2,"PIPE.HF_DW(")', '=_xldudf_PIPE_HF_DW(A1,2,"PIPE.HF_DW(")'],
  ["=XLOOKUP(A1,B:B,C:C)+SUM(D1)", "=_xlfn.XLOOKUP(A1,B:B,C:C)+SUM(D1)"],
  ["=SORT(FILTER(A1:A9,B1:B9))", "=_xlfn._xlws.SORT(_xlfn._xlws.FILTER(A1:A9,B1:B9))"],
  ["=SUM('A b'!C3#)", "=SUM(_xlfn.ANCHORARRAY('A b'!C3))"],
  ["=@A1:A9+B1:B9", "=_xlfn.SINGLE(A1:A9)+B1:B9"],
  ["=@(Flows)*2", "=_xlfn.SINGLE(Flows)*2"],
  ["=LET(q,Flow,v,q/2,v+Flow)", "=_xlfn.LET(_xlpm.q,Flow,_xlpm.v,_xlpm.q/2,_xlpm.v+Flow)"],
  ["=LAMBDA(a,b,a-b)(1,-2)", "=_xlfn.LAMBDA(_xlpm.a,_xlpm.b,_xlpm.a-_xlpm.b)(1,-2)"],
  ["=LAMBDA(a,[b],a+b)", "=_xlfn.LAMBDA(_xlpm.a,_xlop.b,_xlpm.a+_xlpm.b)"],
  ["=SUM(OFFSET(A1,1,1)#)", "=SUM(_xlfn.ANCHORARRAY(OFFSET(A1,1,1)))"],
  ["=q+LET(q,q*2,q)+q", "=q+_xlfn.LET(_xlpm.q,q*2,_xlpm.q)+q"],
  ["=LAMBDA(a, b, a)(b, 1)", "=_xlfn.LAMBDA(_xlpm.a, _xlpm.b, _xlpm.a)(b, 1)"],
  ["=_xlfn.NOTYETKNOWN(A1)", "=_xlfn.NOTYETKNOWN(A1)"],
  ['="_xlfn.x"&[1]Prices!A1', '="_xlfn.x"&[1]Prices!A1'],
])("%s is stored as %s", (typed, stored) => {
  expect(storedForm(typed)).toBe(stored);
  expect(typedForm(stored)).toBe(typed);
});
