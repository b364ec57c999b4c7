import type { Language } from "./language.js";

export const ENGLISH: Language = {
  names: {
    Label: "id, name, label, no, number, ref, tag",
    Section: "section, sec, sect, section id, section name, section number, segment, reach",
    Zone: "zone, zone name, zone id, zone number, block, block name, submain, sub-main, sector",
    Length: "length, l, len, pipe length, section length, segment length",
    Run: "run, pipe run, span",
    Chainage: "chainage, distance, dist, ch, chain, stationing",
    Diameter: "diameter, d, dia, diam, ø, pipe diameter, pipe dia",
    "Inside diameter":
      "di, id, pipe id, inside, inner, internal, inside diameter, inside dia, inside diam, " +
      "internal diameter, internal dia, inner diameter, inner dia, int dia, diameter inside, " +
      "diameter internal, pipe inside diameter, pipe internal diameter, bore, pipe bore",
    "Outside diameter": "od, outside, outer, external, outside diameter, outside dia",
    Pipe: "pipe, pipe name, pipe type, catalogue pipe",
    Material: "material, pipe material",
    Roughness: "roughness, pipe roughness, absolute roughness, k, ks, e, ε, epsilon",
    C: "c, c factor, c value, c coefficient, hazen-williams, hw, hwc, chw, hazen c, roughness c",
    "Minor K":
      "minor k, k, sum k, σk, k total, total k, k minor, minor loss k, minor loss, " +
      "minor loss coefficient, minor loss coeff, loss coefficient, loss coeff, fittings k, " +
      "fitting k, k fittings, k factor, k value, mloss",
    f: "f, fixed f, darcy f, friction factor",
    Class: "class, pressure class, pn, pn class",
    Rating: "rating, pressure rating",
    "Working pressure":
      "working pressure, max pressure, max working pressure, operating pressure, " +
      "design pressure, allowable pressure, nominal pressure, mop, pfa, service pressure",
    Outflow:
      "outflow, outflow q, outlet flow, outlet, outlet discharge, take-off, take-off flow, " +
      "offtake, offtake flow, draw-off, lateral flow, emitter flow, sprinkler flow, rated flow, " +
      "q out, flow out",
    Flow: "flow, q, flow rate, pipe flow, section flow, total flow, discharge",
    "Through flow": "through flow, flow through, cumulative flow, carried flow",
    Elevation:
      "elevation, z, elev, level, rl, reduced level, ground level, ground elevation, " +
      "end elevation, end level, outlet elevation, outlet level, height, altitude, " +
      "natural surface, natural ground, nsl, ngl",
    "Pipe ID": "pipe id, link, link id, pipe number, pipe no",
    From:
      "from, from node, start, start node, node 1, upstream, upstream node, us node, u/s, i, " +
      "node i, from id, node a, from point, start point",
    To:
      "to, to node, end, end node, node 2, downstream, downstream node, ds node, d/s, j, node j, " +
      "to id, node b, to point, end point",
    Ends: "from-to, ends",
    Status: "status, state, initial status, open/closed, open, closed, in service",
    Type: "type, link type",
    Node: "node, node id, node name, node number, junction, junction id",
    Demand:
      "demand, base demand, node demand, nodal demand, peak demand, design demand, " +
      "node discharge, node flow",
    Head:
      "head, h, tdh, total head, total dynamic head, water level, hgl, hydraulic grade, twl, " +
      "top water level, piezometric head, piezometric level",
    "Fixed head":
      "fixed head, fixed hgl, fixed grade, fixed level, reservoir head, reservoir level, " +
      "tank level, source head",
    Curve: "curve, curve id, curve name, pump curve, head curve, pump, pump name, pump model",
    Power: "power, pump power, water power",
    Efficiency: "efficiency, eff, pump efficiency, η",
    "Valve setting":
      "setting, valve setting, prv setting, pressure setting, set pressure, set point",
    Shift: "shift, shifts, shift number, irrigation shift",
    Easting: "x, x coord, x coordinate, easting, east",
    Northing: "y, y coord, y coordinate, northing, north",
    Loop: "loop, loop id, loop name, circuit",
    "Starting flow": "starting flow, start flow, initial flow, assumed flow, guess",
    Name: "name, size, description, product, model",
    Price: "price, cost, unit price, unit cost, rate",
    Pressure: "pressure, press, p, pressure head",
    Velocity: "velocity, speed, v, vel",
    Lateral: "lateral, laterals, lateral kind, lateral type, lateral name, dripline",
    "Lateral length":
      "lateral length, length of lateral, run length, row length, dripline length, tape length, " +
      "hose length",
    "Lateral slope": "lateral slope, slope of lateral, row slope, left slope",
    "Opposite length":
      "opposite length, opposite lateral length, right length, length right, " +
      "right lateral length, right lateral, right row length",
    "Opposite slope": "opposite slope, opposite lateral slope, right slope",
    Sides: "sides, side, both sides, lateral sides",
    "Lateral count":
      "lateral count, number of laterals, no of laterals, laterals per row, laterals per bed, " +
      "lines per row, lines per bed, driplines per row, driplines per bed, tapes per bed, " +
      "double line, double lateral, twin line, twin lateral",
    Spacing:
      "spacing, emitter spacing, dripper spacing, sprinkler spacing, pod spacing, " +
      "outlet spacing, emitter distance, emitter interval, distance between emitters, " +
      "distance between drippers, spacing between emitters",
    "Row spacing": "row spacing, lateral spacing, bed spacing, row width",
    "Emitter flow":
      "emitter flow, emitter flow rate, emitter discharge, flow per emitter, dripper flow, " +
      "sprinkler flow, pod flow, nozzle flow, rated flow, nominal flow, dripper output, " +
      "emitter output, nominal flow rate, rated flow rate, nominal discharge",
    "Emitter exponent":
      "x, n, exponent x, flow exponent, discharge exponent, emitter exponent x, flow exponent x",
    "Compensates from":
      "compensates from, compensating from, compensation from, compensation pressure",
    Slope: "slope",
    "Barb K":
      "barb k, kd, barb loss, barb loss k, barb coefficient, barb loss coefficient, kd factor, " +
      "kd value, kd coefficient",
    CV: "cv, coefficient of variation, emitter cv, manufacturing cv, cv of manufacture, cvm",
    "Emitters per plant":
      "emitters per plant, drippers per plant, emitters per tree, emitters per vine",
    "Max pressure":
      "max pressure, maximum pressure, max working pressure, max operating pressure, " +
      "maximum working pressure, maximum operating pressure",
    Wall: "wall, wall thickness, thickness, min wall, minimum wall, min wall thickness, pipe wall",
    SDR: "sdr, dr, dimension ratio",
    Outlets:
      "outlets, no of outlets, number of outlets, outlet count, sprinklers, no of sprinklers, " +
      "number of sprinklers, sprinkler count, nozzles, no of nozzles, number of nozzles, pods, " +
      "no of pods, number of pods, emitters, no of emitters, number of emitters, no of drippers, " +
      "hydrants, no of hydrants, no of heads, heads, number of heads",
    Riser:
      "riser, riser height, riser length, height of riser, height above pipe, " +
      "height above ground, sprinkler height, nozzle height, emitter height",
    Rise: "rise, climb, section rise, elevation rise, elevation gain",
    Loss:
      "loss, losses, head loss, head losses, pressure loss, pressure drop, drop, δp, dp, hf, hl, " +
      "headloss, δh, dh, friction",
    Gradient:
      "hydraulic gradient, friction gradient, friction slope, unit loss, unit head loss, j, sf",
    "Fixed loss": "fixed loss",
    Kv: "kv, kvs, kv value, kvs value",
    Cv: "cv, cv value",
    "Flow limit": "flow limit, flow setting, set flow",
    "Supply pressure": "supply pressure, source pressure, mains pressure",
    "Max supply":
      "max supply, maximum supply, supply limit, yield, max yield, safe yield, source yield, " +
      "bore yield, well yield, available flow, available supply",
    "Left length": "left length, length left, left lateral length, left lateral, left row length",
    "Pressure range":
      "pressure range, operating range, operating pressure range, working pressure range, " +
      "compensation range, compensating range, regulation range, working range",
    Cover: "cover, depth, depth of cover, trench depth, trench width, pipe depth, burial depth",
    Aside:
      "tree spacing, plant spacing, vine spacing, root depth, wetted diameter, wetted radius, " +
      "wetted width, radius, throw, radius of throw, nozzle, nozzle size, nozzle diameter, " +
      "trajectory, coil length, roll length, max run length, maximum run length, filtration, " +
      "mesh, flow constant, emitter constant, constant k, discharge coefficient, npsh, npshr, " +
      "pump duty, pump flow, g, gravity, density, water density, pi",
    "Pump head": "pump head, pump pressure",
    "Inlet pressure": "inlet pressure, supply pressure, source pressure, available pressure",
    "Minimum pressure": "minimum pressure, min pressure, pmin, required pressure",
    "Inlet elevation": "inlet elevation, inlet level",
    "Rated pressure": "rated pressure, outlet's rated pressure",
    "Nominal pressure": "nominal pressure, reference pressure, test pressure",
    Exponent: "exponent, emitter exponent",
    Temperature: "temperature, temp, water temperature",
    Viscosity: "viscosity, kinematic viscosity",
    "Max velocity": "max velocity, maximum velocity, velocity limit, vmax",
    "Max variation":
      "max variation, maximum variation, max pressure variation, max variation pressure, " +
      "maximum pressure variation, allowable variation",
    "Max flow variation": "max flow variation, maximum flow variation, allowable flow variation",
    "Max sizes": "max sizes, maximum sizes",
    "Outlet's max pressure": "outlet's max pressure, outlet's maximum pressure",
    "Usable rating": "usable rating, useable rating",
    Surge: "surge, surge check, check surge",
    Regulator:
      "regulator, regulator pressure, regulator setting, pressure regulator, regulated pressure, prv, prv pressure",
    "Flush velocity": "flush velocity, flushing velocity",
    "Flush pressure": "flush pressure, flushing pressure",
    "Flushed at once": "flushed at once, laterals flushed at once",
    "Energy price": "energy price, electricity price, power price",
    "Pumping hours": "pumping hours, annual pumping hours",
    Years: "years, design life",
    "Discount rate": "discount rate",
    "Pump efficiency": "pump efficiency, pumping efficiency",
    Area: "area, irrigated area, area irrigated, area watered, area served",
    "Water need": "water need, water needs, daily water need",
    "Hours available": "hours available, available hours",
    Wastage: "wastage, wastage allowance",
    "Unit price":
      "price, unit price, unit cost, price each, cost each, tube price, tube cost, " +
      "equipment price, valve price",
    Cost: "cost",
    "Emitter price":
      "emitter price, emitter cost, dripper price, price per emitter, price per dripper, " +
      "sprinkler price, pod price",
    Item: "item, article",
    Rows: "rows, number of rows, no of rows, row count",
    "First row length": "first row length",
    "Last row length": "last row length, last lateral length",
    "Last opposite length": "last opposite length, last right length",
    "Feed length": "feed length, lead-in length",
    "First level": "first level, first elevation, first row level",
    "Last level": "last level, last elevation, last row level",
    "First end level": "first end level, first end elevation",
    "Last end level": "last end level, last end elevation",
    "First opposite level":
      "first opposite level, first opposite elevation, first opposite end level",
    "Last opposite level": "last opposite level, last opposite elevation, last opposite end level",
    Method: "method, friction method",
    Units: "units, unit, flow unit, flow units",
    Ignore: "ignore, ignore columns",
    Columns: "columns",
    Project: "project, project name",
    Designer: "designer, designed by",
    Setting: "setting, settings, name, names, parameter, parameters",
  },
  words: {
    joining: "of, the, at, per, from, for, each",
    pipe: "pipe, section, segment, link, submain, manifold",
    inside: "inside, inner, internal, int, id",
    outside: "outside, outer, external, ext, out, od",
    nominal: "nominal, nom, dn, nps, nb, size",
    cumulative:
      "cumulative, cumulated, cumul, cum, accumulative, accumulated, accum, acc, running, progressive, σ",
    outlet:
      "outlet, outlets, offtake, takeoff, sprinkler, nozzle, dripper, pod, emitter, lateral, hydrant, riser, each",
    inlet: "inlet, supply, source, intake",
    start: "start, upstream, beginning",
    source: "start, tank, head",
    ground: "ground, end, node, downstream, surface, natural",
    height: "height",
    side: "left, right, opposite, second",
    least: "min, minimum, least, required, req, reqd, needed, target, desired, wanted, need, needs",
    most: "max, maximum, limit, allowable, allowed, permissible",
    allowed: "limit, allowable, allowed, permissible, permitted",
    changing: "equivalent, equiv, relative, upstream, start, change, difference",
    total: "total, totals, subtotal, subtotals, sum, totaal",
    grand: "grand, sub",
    statistic: "average, mean, avg, max, maximum, min, minimum, count",
    slope: "slope, fall, rise, gradient, grade, incline, uphill, downhill",
    fitting: "fitting, fittings, valves, bends, elbows, equivalent, equiv",
    harmless:
      "cost, costs, price, amount, unit, qty, quantity, gst, vat, tax, discount, area, volume, " +
      "time, hours, weight, mass, stock, remark, remarks, note, notes, comment, comments, " +
      "description, date, year, laid, installed, checked, drawn, by, author, rev, revision, " +
      "version, scale, drawing, dwg, job, quote, sheet, page, phone, postcode, code, item, part, " +
      "order, supplier, owner, client, colour, color, crop, variety, soil, trees, plants, vines, " +
      "latitude, longitude, lat, lon, re, reynolds, f, darcy, lambda, λ, regime, variation, " +
      "uniformity, cu, du, eu, kd, ed",
    worked:
      "friction, calc, calculated, computed, actual, residual, available, dynamic, resulting, " +
      "hydraulic, mean, average, lowest, highest, last, final, water, line, nodal, epanet",
    static: "static",
    item: "row, bed, peg, station, point, line, paddock, plot, lot, index",
    count: "number, no, count, rows, sections, laterals, outlets, emitters, drippers, sprinklers",
    rotation: "set, sets, rotation, rotations, turn, turns",
    remark: "crossing, see, note, tbc, check, here",
    footnote: "note, notes, source",
    ditto: "ditto, same",
    automatic: "auto, automatic",
    yes: "yes, y, true, on",
    no: "no, n, false, off",
    single: "one, single",
    none: "none",
    never: "off, never, no",
    always: "all, always, both, continuous, each, every, any",
    open: "open, opened, on, active, existing, proposed, new, ok, pass, fail",
    closed: "closed, close, shut, off, inactive, isolated",
    machine: "pump, valve, cv, prv, psv, pbv, fcv, tcv, gpv",
    pump: "pump, pumps, booster, boost",
    speed: "speed, rpm, hz, stages",
    reducing: "prv, reducing, regulating, regulator",
    filter: "filter, filters, filtration, strainer, screen",
    valve: "valve, valves, gpv, tcv, throttle, solenoid, backflow",
    meter: "meter, meters, flowmeter, watermeter",
    headworks: "headworks",
    extra:
      "fixed, extra, additional, other, equipment, headworks, injector, fertigation, " +
      "venturi, backflow, hydrant, prv, regulator, fitting, fittings",
    detail:
      "in, across, through, over, and, sand, disc, disk, media, water, flow, control, check, " +
      "gate, zone, block, main, dirty, preventer, allowance",
    sustaining: "psv, sustaining",
    limiting: "fcv, flow control, flow control valve, limiter, limiting",
    breaker: "pbv, breaker",
    relief: "relief",
    each: "per, each, sprinkler, nozzle, dripper, pod, emitter",
    oneWay: "cv, nrv, check valve, non-return valve, non-return, foot valve",
    rough: "steel, iron, concrete, galvanised, galvanized, galv, ductile, cement",
    product:
      "pvc, upvc, pvco, pe, hdpe, mdpe, ldpe, poly, polyethylene, grp, steel, iron, copper, " +
      "aluminium, aluminum, concrete, layflat, hose, class, sdr, sch, schedule, pn, dn",
    coefficient: "coefficient, factor, coeff",
  },
};
