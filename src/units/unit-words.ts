export type UnitWord =
  | "metre"
  | "millimetre"
  | "centimetre"
  | "kilometre"
  | "inch"
  | "foot"
  | "litre"
  | "cubicMetre"
  | "gallon"
  | "second"
  | "minute"
  | "hour"
  | "day"
  | "per"
  | "ofWater"
  | "aboveDatum"
  | "degrees"
  | "percent";

/**
 * The words that units are made of in each language, as lists with commas. Case, accents, spaces
 * and stops do not matter.
 */
export const UNIT_WORDS: Record<string, Record<UnitWord, string>> = {
  english: {
    metre: "m, metre, meter, metres, meters, mtr, mtrs",
    millimetre: "mm, millimetre, millimeter, millimetres, millimeters",
    centimetre: "cm, centimetre, centimeter, centimetres, centimeters",
    kilometre: "km, kilometre, kilometer, kilometres, kilometers",
    inch: "in, ins, inch, inches, \", ”, ″, ′′, ''",
    foot: "ft, feet, foot, ', ′",
    litre: "l, lt, lts, ltr, ltrs, litre, liter, litres, liters",
    cubicMetre: "m3, cu m, cubic metre, cubic meter, cubic metres, cubic meters",
    gallon: "gal, gals, gallon, gallons, us gal, us gallons",
    second: "s, sec, secs, second",
    minute: "min, mins, minute",
    hour: "h, hr, hrs, hour",
    day: "d, day",
    per: "/, p, per",
    ofWater: "head, of head, h2o, wc, wg, water, of water, water column",
    aboveDatum: "asl, amsl, ahd, aod, rl",
    degrees: "°, o, deg, degree, degrees",
    percent: "%, percent, per cent",
  },
  spanish: {
    metre: "metro, metros, mts",
    millimetre: "milímetro, milímetros",
    centimetre: "centímetro, centímetros",
    kilometre: "kilómetro, kilómetros",
    inch: "pulg, plg, pulgada, pulgadas",
    foot: "pie, pies",
    litre: "litro, litros",
    cubicMetre: "metro cúbico, metros cúbicos",
    gallon: "galón, galones",
    second: "seg, segundo",
    minute: "minuto",
    hour: "hora",
    day: "día",
    per: "por",
    ofWater: "ca, cda, de columna de agua, de agua",
    aboveDatum: "snm",
    degrees: "grados",
    percent: "por ciento",
  },
  portuguese: {
    metre: "metro, metros",
    millimetre: "milímetro, milímetros",
    centimetre: "centímetro, centímetros",
    kilometre: "quilômetro, quilômetros",
    inch: "pol, polegada, polegadas",
    foot: "pés",
    litre: "litro, litros",
    cubicMetre: "metro cúbico, metros cúbicos",
    gallon: "galão, galões",
    second: "seg, segundo",
    minute: "minuto",
    hour: "hora",
    day: "dia",
    per: "por",
    ofWater: "ca, de coluna de água, de coluna d'água",
    aboveDatum: "anm",
    degrees: "graus",
    percent: "por cento",
  },
  french: {
    metre: "mètre, mètres",
    millimetre: "millimètre, millimètres",
    centimetre: "centimètre, centimètres",
    kilometre: "kilomètre, kilomètres",
    inch: "po, pouce, pouces",
    foot: "pi, pied, pieds",
    litre: "litre, litres",
    cubicMetre: "mètre cube, mètres cubes",
    gallon: "gallon, gallons",
    second: "seconde",
    minute: "mn, minute",
    hour: "heure",
    day: "j, jour",
    per: "par",
    ofWater: "ce, de colonne d'eau, d'eau",
    aboveDatum: "ngf",
    degrees: "degrés",
    percent: "pour cent",
  },
  german: {
    metre: "Meter",
    millimetre: "Millimeter",
    centimetre: "Zentimeter",
    kilometre: "Kilometer",
    inch: "Zoll",
    foot: "Fuß",
    litre: "Liter",
    cubicMetre: "cbm, Kubikmeter",
    gallon: "Gallone, Gallonen",
    second: "Sek, Sekunde",
    minute: "Minute",
    hour: "Std, Stunde",
    day: "Tag",
    per: "pro, je",
    ofWater: "WS, Wassersäule",
    aboveDatum: "NN, ü. NN, NHN, ü. NHN, ü. M.",
    degrees: "Grad",
    percent: "Prozent",
  },
  italian: {
    metre: "metro, metri",
    millimetre: "millimetro, millimetri",
    centimetre: "centimetro, centimetri",
    kilometre: "chilometro, chilometri",
    inch: "pollice, pollici",
    foot: "piede, piedi",
    litre: "litro, litri",
    cubicMetre: "mc, metro cubo, metri cubi",
    gallon: "gallone, galloni",
    second: "secondo",
    minute: "minuto",
    hour: "ora",
    day: "giorno",
    per: "al, all'",
    ofWater: "ca, di colonna d'acqua",
    aboveDatum: "slm",
    degrees: "gradi",
    percent: "per cento",
  },
};
