import { expect, test } from "vitest";
import { headLoss } from "../../../src/index.js";
import { check, network, size } from "../../support/jobs.js";

/** Lines of words with bars between them, as CSV with semicolons. */
const csv = (...lines) => lines.join("\n").replaceAll("|", ";");

const LANGUAGES = {
  English: [
    "Supply pressure (m of head)",
    "Sector|Reach|Cumulative length (metres)|Int. Ø (mm)|Flow per sprinkler (litres per hour)|Ground RL (m AHD)|Roughness (mm)|Head loss (m)|Comments",
    "Total",
    "Pipe|Upstream|Downstream|Length (m)|Bore (mm)|Status",
    "Closed",
    "Junction|Level (m)|Base demand (lps)|Fixed head (m)",
    "Product|Inner dia (mm)|Unit price ($/m)|Max pressure (MPa)",
  ],
  Spanish: [
    "Presión de entrada (m.c.a.)",
    "Sector|Tramo|Longitud acumulada (m)|Diámetro interior (mm)|Caudal de salida (litros por hora)|Cota del terreno (msnm)|Rugosidad (mm)|Pérdida de carga (m)|Observaciones",
    "Suma",
    "Tubería|Desde|Hasta|Longitud (m)|Diámetro (mm)|Estado",
    "Cerrada",
    "Nudo|Cota (m)|Demanda (l/seg)|Carga (m)",
    "Nombre|Diámetro interno (mm)|Precio (€/m)|Presión de trabajo (MPa)",
  ],
  Portuguese: [
    "Pressão na entrada (mca)",
    "Setor|Trecho|Comprimento acumulado (m)|Diâmetro interno (mm)|Vazão por aspersor (L/hora)|Cota (m)|Rugosidade (mm)|Perda de carga (m)|Observações",
    "Soma",
    "Trecho|Montante|Jusante|Comprimento (m)|Diâmetro (mm)|Situação",
    "Fechado",
    "Nó|Cota (m)|Consumo (L/s)|Carga (m)",
    "Nome|Diâmetro interno (mm)|Preço (R$/m)|Pressão de serviço (MPa)",
  ],
  French: [
    "Pression à l'entrée (mCE)",
    "Secteur|Tronçon|Longueur cumulée (m)|Ø intérieur (mm)|Débit de sortie (litres par heure)|Cote TN (m NGF)|Rugosité (mm)|Perte de charge (m)|Remarques",
    "Somme",
    "Conduite|Nœud amont|Nœud aval|Longueur (m)|Diamètre (mm)|État",
    "Fermée",
    "Nœud|Altitude (m)|Demande (l/s)|Charge (m)",
    "Désignation|Diamètre intérieur (mm)|Prix (€/m)|Pression de service (MPa)",
  ],
  German: [
    "Eingangsdruck (m WS)",
    "Sektor|Abschnitt|Kumulierte Länge (m)|Innendurchmesser (mm)|Entnahme (Liter pro Stunde)|Geländehöhe (m ü. NN)|Rauheit (mm)|Druckverlust (m)|Bemerkung",
    "Summe",
    "Strang|Von|Nach|Länge (m)|Durchmesser (mm)|Zustand",
    "geschlossen",
    "Knoten|Höhe (m)|Bedarf (l/s)|Wasserspiegel (m)",
    "Bezeichnung|Innendurchmesser (mm)|Preis (€/m)|Betriebsdruck (MPa)",
  ],
  Italian: [
    "Pressione in ingresso (m c.a.)",
    "Settore|Tratto|Distanza progressiva (m)|Diametro interno (mm)|Portata erogata (litri all'ora)|Quota terreno (m s.l.m.)|Scabrezza (mm)|Perdita di carico (m)|Note",
    "Totale",
    "Condotta|Da|A|Lunghezza (m)|Diametro (mm)|Stato",
    "Chiusa",
    "Nodo|Quota (m)|Domanda (l/s)|Carico (m)",
    "Nome|Diametro interno (mm)|Prezzo (€/m)|Pressione di esercizio (MPa)",
  ],
};

test.each(Object.entries(LANGUAGES))(
  "%s is read whole",
  (_, [inlet, sections, total, pipes, closed, nodes, sizes]) => {
    const table = csv(
      `${inlet}|70`,
      "",
      sections,
      "A|1|30|70,4|3600|12,0|0,1|0,5|x",
      "|2|80|59,0|7200|13,5|0,1|0,6|",
      `${total}||||10800`,
    );
    const losses = [
      headLoss(0.003, { length: 30, diameter: 0.0704, roughness: 1e-4 }),
      headLoss(0.002, { length: 50, diameter: 0.059, roughness: 1e-4 }),
    ];
    const summary = {
      result: "pass",
      minPressure: expect.closeTo(70 - 1.5 - losses[0] - losses[1], 9),
    };
    expect(check(table, {})).toMatchObject({ doubts: [], zones: [{ name: "A", summary }] });

    const sized = size(table, csv(sizes, "light|70|5|0,6", "heavy|68|9|1,0"), {});
    expect(sized).toMatchObject({
      doubts: [],
      zones: [{ summary: { cost: 80 * 9, result: "pass" } }],
    });

    const solved = network(
      csv(pipes, "P1|R|N|25|225|", `P2|R|N|25|225|${closed}`),
      csv(nodes, "R|30||35", "N|5|62|"),
    );
    expect(solved).toMatchObject({
      doubts: [],
      nodes: [{}, { pressure: expect.closeTo(30 - 0.19841, 5) }],
    });
  },
);

test.each([
  "Start|End",
  "Node1|Node2",
  "Upstream|Downstream",
  "i|j",
  "From_Node|To_Node",
  "US node|DS node",
])("a pipe's ends may be %s", (ends) => {
  const { pipes } = network(
    csv(`ID|${ends}|Length (m)|Diameter (mm)`, "P|N|R|25|225"),
    "Node,Demand (L/s),Head (m)\nR,,35\nN,62,",
  );
  expect(pipes).toMatchObject([{ from: "N", to: "R", flow: expect.closeTo(-0.062, 9) }]);
});
