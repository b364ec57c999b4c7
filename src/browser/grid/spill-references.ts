import type { IRange, Univer } from "@univerjs/presets";
import {
  ErrorType,
  ErrorValueObject,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  SuffixNodeFactory,
  type BaseReferenceObject,
  type BaseValueObject,
} from "@univerjs/preset-sheets-core";

type Operand = BaseReferenceObject | BaseValueObject;

/** Univer parses F1#, and then gives #VALUE!. Here it stands for all that F1 spills. */
export function resolveSpillReferences(univer: Univer): void {
  const injector = univer.__getInjector();
  const [factory, runtime, config] = [
    injector.get(SuffixNodeFactory),
    injector.get(IFormulaRuntimeService),
    injector.get(IFormulaCurrentConfigService),
  ];

  function spillOf(operand: Operand): Operand {
    const anchor = operand as BaseReferenceObject;
    if (!operand.isReferenceObject() || !anchor.isCell())
      return ErrorValueObject.create(ErrorType.REF);
    const [unit, sheet] = [anchor.getUnitId(), anchor.getSheetId()];
    const { startRow: row, startColumn: column } = anchor.getRangePosition();
    if (!config.getFormulaData()[unit]?.[sheet]?.[row]?.[column])
      return ErrorValueObject.create(ErrorType.REF);

    // What has been calculated in this pass is not yet among the workbook's own spills.
    const isFresh = runtime.getUnitData()[unit]?.[sheet]?.getValue(row, column) !== undefined;
    const spills = isFresh ? runtime.getUnitArrayFormula() : config.getArrayFormulaRange();
    const spill = spills[unit]?.[sheet]?.[row]?.[column] as IRange | undefined;
    if (!spill) return anchor;
    const corner = Object.assign(
      Object.create(Object.getPrototypeOf(anchor)),
      anchor,
    ) as BaseReferenceObject;
    const { startRow, startColumn, ...rest } = anchor.getRangeData();
    const [far, along] = [startRow + spill.endRow - row, startColumn + spill.endColumn - column];
    corner.setRangeData({
      ...rest,
      startRow: far,
      endRow: far,
      startColumn: along,
      endColumn: along,
    });
    return anchor.unionBy(corner) as Operand;
  }

  const create = factory.checkAndCreateNodeType.bind(factory);
  factory.checkAndCreateNodeType = (token) => {
    const node = create(token);
    return node && Object.assign(node, { _handlerPound: spillOf });
  };
}
