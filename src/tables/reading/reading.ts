import { InputError } from "../../cells/input-error.js";
import { listOf } from "../../cells/words.js";
import { readUnitSystem, SI, type UnitSystem } from "../../units/unit-systems.js";
import type { Unit } from "../../units/units.js";
import type { Account, ColumnList } from "../account/account.js";
import { Ledger } from "../account/ledger.js";
import { Notebook } from "../account/notebook.js";
import type { KnownSeries } from "../evidence/series.js";
import { describeMissing, type TableBlock } from "../headers/blocks.js";
import { scopeAmong } from "../headers/chosen.js";
import { headingsOf, type Header } from "../headers/header.js";
import { withoutSavedResults } from "../headers/saved-results.js";
import { readTable } from "../rows/read-table.js";
import type { Row } from "../rows/row.js";
import type { Table } from "../rows/table.js";
import type { Schema } from "../schema.js";
import { choicesOn, isToIgnore, parseChoices } from "../settings/column-choices.js";
import { ignoredBy, type IsIgnored } from "../settings/ignored.js";
import { readSettings } from "../settings/read-settings.js";
import { SETTINGS, type SettingKey } from "../settings/setting-list.js";
import { readSetting, type Settings, type TypedSettings } from "../settings/settings.js";
import { placeOfRow, type ColumnChoice, type Source } from "../source.js";
import { adoptSettings, overridden, type Gathered } from "./adopt-settings.js";
import { doubtIdleChoices, refuseUnknownMeanings } from "./check-choices.js";
import { creditsIn, listColumns, sizeOfTable } from "./describe.js";
import { findSettings } from "./find-settings.js";
import { surveyTables, type Surveyed } from "./survey.js";
import { sweep } from "./sweep.js";

/** A source that has been looked over for its tables and its settings. */
interface Survey extends Surveyed {
  ledger: Ledger;
  /** Those of each stacked table. */
  settings: TypedSettings[];
  table?: Table<string>;
}

interface ReadingInput {
  name: string;
  source?: Source;
  schema?: Schema<string>;
}

/**
 * One job's reading of its inputs. The job takes its tables from here, and `close` accounts for
 * every cell of them.
 */
export class Reading {
  readonly notebook = new Notebook();
  /** Those that were given, and then those found on the sheets. */
  readonly settings: TypedSettings;
  /** The Units setting, for columns and settings that state none. */
  readonly namedUnits: UnitSystem | undefined;
  /** The same, if the results are to be in it too. */
  readonly resultUnits: UnitSystem | undefined;
  readonly isIgnored: IsIgnored;
  private tableUnits?: UnitSystem;
  /** Those of the settings on the sheets. */
  private readonly labels: string[] = [];
  private readonly choices: ColumnChoice[];
  private readonly surveys = new Map<string, Survey>();
  private readonly settingsSheets = new Map<string, Ledger>();

  constructor(
    private readonly inputs: readonly ReadingInput[],
    given: TypedSettings,
    private readonly allowed: readonly SettingKey[],
  ) {
    const gathered: Gathered = { given, allowed, general: {} };
    const tabled = inputs.flatMap(({ name, source, schema }) =>
      source && schema ? { name, schema, whole: source, source: withoutSavedResults(source) } : [],
    );
    const sheets = tabled.flatMap(({ source }) => [source, ...(source.settingsSheets ?? [])]);
    this.choices = [
      ...parseChoices(String(given.columns?.cell ?? ""), given.columns?.place),
      ...sheets.flatMap(choicesOn),
    ];
    const sought = tabled.map(({ source, schema }) => ({
      source,
      schema,
      siblings: inputs.flatMap((other) => (other.schema === schema ? [] : (other.schema ?? []))),
    }));
    for (const [at, surveyed] of surveyTables(sought, this.choices).entries())
      this.gather(tabled[at].name, surveyed, gathered);
    if (tabled.some(({ source, whole }) => source !== whole))
      this.notebook.note("The live results that the pane inserted were not read as inputs.");
    const { general } = gathered;
    this.settings = overridden(general, given);
    const unwanted = this.choices
      .filter((choice) => isToIgnore(choice) && !choice.table)
      .map(({ heading }) => heading);
    this.isIgnored = ignoredBy([general.ignore?.cell, given.ignore?.cell, ...unwanted].join(";"));
    this.namedUnits = readSetting(this.settings.units, readUnitSystem);
    // A sheet that says "Units: SI" means metric, and is not asking for m³/s.
    this.resultUnits = given.units || this.namedUnits !== SI ? this.namedUnits : undefined;
  }

  /** An input's cells, for one that is not a table. */
  source(name: string): Source | undefined {
    return this.inputs.find((input) => input.name === name)?.source;
  }

  /**
   * @param usual its schema, which another input may have extended
   * @param isData true for a row that is sure to be data, whatever it is called
   */
  table<Key extends string>(
    name: string,
    usual: Schema<Key>,
    isData: (row: Row<Key>) => boolean = () => false,
  ): Table<Key> {
    refuseUnknownMeanings(this.choices, [...this.surveys.values()]);
    const survey = this.surveys.get(name) as Survey;
    const { ledger, blocks, headers, isFound, source } = survey;
    const schema = survey.schema as typeof usual;
    if (!isFound) {
      const [header] = headers as Header<Key>[];
      const place = header.columns.length > 0 ? placeOfRow(source, header.lastRow) : source.name;
      throw new InputError(`${place}: ${describeMissing(header, schema)}`);
    }
    const context = {
      ledger,
      units: this.namedUnits,
      isIgnored: this.isIgnored,
      isData,
      scoped: this.scopeOf(survey),
    };
    const table = readTable(blocks as TableBlock<Key>[], schema, context, survey.settings);
    survey.table = table;
    return table;
  }

  /** Each table's columns, as far as they are understood. */
  columns(): ColumnList[] {
    const surveys = [...this.surveys.values()].filter(
      ({ headers }) => headingsOf(headers[0]).length > 1,
    );
    return surveys.map((survey) => listColumns(survey, survey.table, this.scopeOf(survey)));
  }

  /**
   * Gives a function that reads the settings that hold for a row.
   * @param table the units of the table's own columns
   * @param level that of its levels
   */
  settingsIn(table: UnitSystem, level?: Unit): (row?: Row<string>) => Settings {
    const units = { named: this.namedUnits, table, level };
    this.tableUnits = table;
    const general = readSettings(this.settings, units, this.notebook);
    const byLayout = new Map<unknown, Settings>([[undefined, general]]);
    return (row) => {
      const settings =
        byLayout.get(row?.layout) ??
        overridden(general, readSettings(row?.layout.settings ?? {}, units, this.notebook));
      byLayout.set(row?.layout, settings);
      return settings;
    };
  }

  /** @param known the job's results, which a designer's own columns may repeat */
  close(known: readonly KnownSeries[] = []): Account {
    const context = {
      known,
      units: this.tableUnits,
      unset: this.allowed.filter((key) => !this.settings[key]),
      isIgnored: this.isIgnored,
    };
    const read = [...this.surveys].flatMap(([input, { table, ...survey }]) =>
      table ? { input, table, ...survey } : [],
    );
    const tables = read.map(({ input, ledger, blocks, table }) => {
      sweep(ledger, { ...context, pitfalls: table.schema.pitfalls ?? [] }, table, blocks);
      this.noteFile(ledger.source);
      const prefix = read.length > 1 ? `In the ${input}: ` : "";
      return { input, source: table.source, size: sizeOfTable(table), ...ledger.close(prefix) };
    });
    for (const [name, ledger] of this.settingsSheets) {
      sweep(ledger, { ...context, pitfalls: this.inputs[0].schema?.pitfalls ?? [] });
      this.notebook.note(`Settings were read from ${name}.`);
      ledger.close(`In ${name}: `);
    }
    doubtIdleChoices(this.choices, read, this.labels, this.notebook);
    const found = (Object.keys(this.settings) as SettingKey[]).filter(
      (key) => this.settings[key]?.foundAs,
    );
    const labels = found.map((key) => SETTINGS[key].label);
    if (labels.length > 0) this.notebook.note(`Settings found on the sheet: ${listOf(labels)}.`);
    return {
      ...this.notebook.close(),
      tables,
      columns: this.columns(),
      credits: creditsIn(this.settings),
    };
  }

  private scopeOf(survey: Survey): (name: string) => string {
    const others = [...this.surveys.values()].filter((other) => other !== survey);
    return scopeAmong(
      survey.schema,
      others.flatMap(({ headers }) => headers.flatMap(headingsOf)),
    );
  }

  /** Takes in the settings that stand with a table. */
  private gather(name: string, surveyed: Surveyed, gathered: Gathered): void {
    const { source, schema, blocks } = surveyed;
    const ledger = new Ledger(source, this.notebook);
    const found = findSettings(source, blocks, schema.proof);
    const own = blocks.filter(({ kind }) => kind === "own");
    const settings = adoptSettings(found, ledger, gathered, {
      // Only zones can each have their own settings.
      count: "zone" in schema.fields ? own.length : 0,
      fields: Object.keys(schema.fields),
      columns: own.flatMap(({ header }) => header.columns.map(({ key }) => key)),
    });
    this.surveys.set(name, { ...surveyed, ledger, settings });
    this.labels.push(...found.map((setting) => setting.name));

    for (const sheet of source.settingsSheets ?? []) {
      // A table with a name before each figure can look like a sheet of settings.
      const isInput = this.inputs.some((other) => other.source?.name === sheet.name);
      if (isInput || this.settingsSheets.has(sheet.name)) continue;
      const sheetLedger = new Ledger(sheet, this.notebook);
      this.settingsSheets.set(sheet.name, sheetLedger);
      const fields = Object.keys(schema.fields);
      const onSheet = findSettings({ ...sheet, choices: this.choices }, []);
      this.labels.push(...onSheet.map((setting) => setting.name));
      adoptSettings(onSheet, sheetLedger, gathered, {
        count: 0,
        fields,
        columns: [],
      });
    }
  }

  private noteFile({ isEncodingAssumed, notes = [], otherSheets = [] }: Source): void {
    for (const note of notes) this.notebook.note(note);
    if (isEncodingAssumed)
      this.notebook.note(
        "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as CSV UTF-8.",
      );
    const unread = otherSheets.filter(
      ({ name }) => !this.inputs.some(({ source }) => source?.name === name),
    );
    if (unread.length > 0)
      this.notebook.note(
        `Not read: ${listOf(unread.map(({ name }) => name.replace(/^.*, (?=sheet ")/, "")))}.`,
      );
  }
}
