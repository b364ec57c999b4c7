/** Something that a heading can name. */
export type Term =
  | "Label"
  | "Section"
  | "Zone"
  | "Length"
  | "Run" // a length, where nothing else is
  | "Chainage"
  | "Diameter"
  | "Inside diameter"
  | "Outside diameter"
  | "Pipe"
  | "Material"
  | "Roughness"
  | "C"
  | "Minor K"
  | "f"
  | "Class"
  | "Rating"
  | "Working pressure"
  | "Outflow"
  | "Flow"
  | "Through flow"
  | "Elevation"
  | "Pipe ID"
  | "From"
  | "To"
  | "Ends" // both in one cell, as in "A-B"
  | "Status"
  | "Type"
  | "Node"
  | "Demand"
  | "Head"
  | "Fixed head"
  | "Curve"
  | "Power"
  | "Efficiency"
  | "Valve setting"
  | "Shift"
  | "Easting"
  | "Northing"
  | "Loop"
  | "Starting flow"
  | "Name"
  | "Price"
  | "Pressure"
  | "Velocity"
  | "Lateral"
  | "Lateral length"
  | "Lateral slope"
  | "Opposite length"
  | "Opposite slope"
  | "Sides"
  | "Lateral count"
  | "Spacing"
  | "Row spacing"
  | "Emitter flow"
  | "Emitter exponent"
  | "Compensates from"
  | "Slope"
  | "Barb K"
  | "CV"
  | "Emitters per plant"
  | "Max pressure"
  | "Wall"
  | "SDR"
  | "Outlets"
  | "Riser"
  | "Rise"
  | "Loss"
  | "Gradient" // of the head, and not of the ground
  | "Fixed loss"
  | "Kv"
  | "Cv"
  | "Flow limit"
  | "Supply pressure"
  | "Max supply"
  | "Left length"
  | "Pressure range"
  | "Cover" // how deep a pipe lies
  | "Aside" // any other measure that plays no part, such as a sprinkler's throw
  | "Pump head"
  | "Inlet pressure"
  | "Minimum pressure"
  | "Inlet elevation"
  | "Rated pressure"
  | "Nominal pressure" // an emitter's rated one, but a pipe's class
  | "Exponent"
  | "Temperature"
  | "Viscosity"
  | "Max velocity"
  | "Max variation"
  | "Max flow variation"
  | "Max sizes"
  | "Outlet's max pressure"
  | "Usable rating"
  | "Surge"
  | "Regulator"
  | "Flush velocity"
  | "Flush pressure"
  | "Flushed at once"
  | "Energy price"
  | "Pumping hours"
  | "Years"
  | "Discount rate"
  | "Pump efficiency"
  | "Area"
  | "Water need"
  | "Hours available"
  | "Wastage"
  | "Unit price"
  | "Cost" // a price, if its unit says what of
  | "Emitter price"
  | "Item"
  | "Rows"
  | "First row length"
  | "Last row length"
  | "Last opposite length"
  | "Feed length"
  | "First level"
  | "Last level"
  | "First end level"
  | "Last end level"
  | "First opposite level"
  | "Last opposite level"
  | "Method"
  | "Units"
  | "Ignore"
  | "Columns"
  | "Project"
  | "Designer"
  | "Setting";

/** Single words, by what they do. */
export type WordKind =
  | "joining" // "of" and "per", which a heading means the same without
  | "pipe" // "pipe", in "Pipe length"
  | "inside" // of a diameter
  | "outside" // of a diameter
  | "nominal" // of a diameter
  | "cumulative" // of a length or a flow
  | "outlet" // "sprinkler", in "Sprinkler flow"
  | "inlet" // "supply", in "Supply pressure"
  | "start" // "upstream", in "Upstream level"
  | "source" // the first word of a name for a zone's inlet
  | "height" // a word for a level that may also be a riser's
  | "side" // of a submain
  | "ground" // "ground", in "Ground level"
  | "least" // "min", in "Min pressure"
  | "most" // "max", in "Max velocity"
  | "allowed" // those of the last that can only mean a limit
  | "coefficient" // "factor", in "Hazen-Williams factor"
  | "changing" // others that make a column something else, such as "equivalent"
  | "total" // the label of a row of sums
  | "grand" // "grand", in "Grand total"
  | "statistic" // the label of a row such as "Average"
  | "slope" // a sign that the ground is not level
  | "fitting" // a sign that there are minor losses
  | "harmless" // money, records, crops and pure numbers: a heading of these alone is no input
  | "worked" // "residual", in "Residual pressure", which is still the pressure
  | "static" // of a pressure
  | "item" // "peg", over the numbers that name the rows
  | "count" // a sign that a figure is how many there are
  | "rotation" // a sign that a column gives the shifts
  | "remark" // a sign that text is a remark, and no name
  | "footnote" // the first word of one
  | "ditto" // "as above"
  | "automatic" // a regulator that is set to what its zone needs
  | "yes" // a setting's answer
  | "no" // a setting's answer
  | "single" // one lateral, on one side
  | "none" // no lateral, or no shift
  | "never" // a node's shift
  | "always" // the same
  | "open" // a pipe's status
  | "closed" // a pipe's status
  | "machine" // a link that is not a pipe
  | "pump" // a link's type
  | "speed" // how a pump is run
  | "reducing" // a link's type: a valve that reduces the pressure
  | "filter" // a link's type, or what a fixed loss is in
  | "valve" // the same
  | "meter" // the same
  | "headworks" // all three together
  | "extra" // any other word that makes a loss a fixed one: "headworks", in "Headworks loss"
  | "detail" // "sand", in "Sand filter loss"
  | "sustaining" // a link's type: a valve that holds the pressure before it
  | "limiting" // a link's type: a valve that limits the flow
  | "breaker" // a link's type: a valve that drops the pressure by a set amount
  | "relief" // a link's type: a valve that lets water out
  | "each" // a sign that a flow is one outlet's
  | "oneWay" // a link's type or status: a check valve, by its whole name
  | "rough" // a material that is rougher than plastic
  | "product"; // a sign that text names a kind of pipe

/**
 * The headings of one language, as lists with commas. Case, accents and punctuation do not matter.
 * vocabulary.ts joins words to names, so "inside diameter" needs no entry of its own.
 * Its units are in units/unit-words.ts.
 */
export interface Language {
  names: Record<Term, string>;
  words: Record<WordKind, string>;
}
