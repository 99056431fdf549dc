/*
 * The words of which headings are made, by what they mean: in English, Spanish, Portuguese, French,
 * German, Chinese, Japanese and Korean. They are in lower case and without accents.
 */
const WORDS = {
  station: `station stations stop stops stn sta node vertex estacion estaciones parada nodo estacao
    estacoes paragem gare gares arret arrets sommet bahnhof haltestelle halt 站 车站 車站 站点 站點 点 节点
    駅 停留所 역 정거장 정류장`,
  line: `line route corridor linea ruta linha ligne linie 线 線 线路 線路 路线 路線 号线 號線 号線 线别
    系統 호선 노선 선`,
  id: `id ids uid code cd key no nr num number codigo cod clave numero nummer 编号 編號 编码 代码 代碼 号
    番号 コード 코드 번호`,
  name: `name names label english en chinese zh cn japanese ja korean nombre nome nom libelle 名 名称
    名稱 名字 名前 中文 英文 명 명칭 이름`,
  from: `from origin orig source src start starting begin initial desde origen inicio inicial origem
    origine depuis debut von ab anfang 起点 起點 起始 起 始发 初始 从 换出 始点 元 から 시작 기점`,
  to: `to destination dest dst target end ending final neighbor neighbour adjacent connected hasta
    destino fin fim para ate vers nach bis ziel ende 终点 終點 終点 终止 目标 目的 到 至 后 换入 相邻 先 まで
    종료 종점 까지`,
  departure:
    "departure depart departs dep salida partida saida abfahrt 出发 出發 发车 出発 発 発車 출발",
  arrival: "arrival arrive arrives arr llegada chegada arrivee ankunft 到达 到達 到站 到着 着 도착",
  one: "1 a",
  two: "2 b",
  previous: `previous prev last preceding prior anterior precedent precedente vorherige vorheriger
    vorige vorganger 上一 上 前一 前 이전 전`,
  next: `next following siguiente proxima proximo seguinte suivant suivante prochaine nachste nachster
    nachsten nachfolger 下一 下 后一 次 다음`,
  time: `time times timing duration runtime tiempo duracion hora horario tempo duracao temps duree heure
    horaire zeit dauer uhrzeit 时间 時間 时长 用时 耗时 时分 時分 时刻 時刻 시간 시각`,
  minutes: "min mins minute minutes minuto minutos minuten mn 分 分钟 分鐘 분",
  seconds: "s sec secs second seconds seg segundos seconde secondes sek sekunden 秒 초",
  distance: `distance distances dist length distancia longitud extensao comprimento longueur entfernung
    distanz lange abstand 距离 距離 间距 站距 里程 长度 거리`,
  km: `km kms kilometre kilometres kilometer kilometers kilometros quilometros 公里 千米 キロ`,
  metres: "m metre metres meter meters metros 米 メートル 미터",
  miles: "mi mile miles",
  feet: "ft feet",
  cumulative: `cumulative cumulated cum accumulated elapsed total chainage acumulado acumulada cumule
    cumulee kumuliert kumulierte 累计 累計 累积 累積 누계 누적`,
  /** A number that could be a time or a distance. */
  weight: "weight cost peso costo coste custo poids cout gewicht 权重 權重 重み 가중치",
  order: `order sequence seq position orden secuencia posicion ordem sequencia posicao ordre rang
    reihenfolge 顺序 順序 序号 序 順 順番 순서 순번`,
  direction: "direction dir bound sentido direccion direcao sens richtung 方向 方面 방향",
  headway: "headway intervalo intervalle takt 间隔 間隔 배차 간격",
  transfer: `transfer transfers interchange change walk walking foot footpath transbordo trasbordo
    correspondencia combinacion transferencia baldeacao integracao correspondance umstieg umsteige
    umsteigen fussweg 换乘 換乘 轉乘 步行 乗換 乗り換え 乗換え 徒歩 환승 도보`,
  trip: "trip train tren trem zug 车次 車次 列车 列車 열차",
  type: "type kind mode tipo typ art 类型 類型 種別 구분 유형",
  color: "color colour cor couleur farbe 颜色 顏色 色 색상",
  lat: "lat latitude latitud breite breitengrad 纬度 緯度 위도",
  lon: "lon lng long longitude langengrad 经度 經度 経度 경도",
  /** Words that make a heading about something else: "dwell time", "line status". */
  other: `dwell wait waiting delay layover opening opened date year speed h hr hours ms
    milliseconds kmh mph fare price
    count passengers status zone layout frequency interval espera fecha velocidad velocidade attente
    vitesse warte haltezeit 停站 停车 停留 等待 候车 开通 日期 速度 票价 状态 数 停車 運賃 정차 대기 요금`,
  /** Words that add nothing. */
  filler: `the of in at on per between metro subway mrt tube rail railway run running travel journey ride
    section segment average avg mean current de del la el do da dos du des d l le der zur zum entre
    viaje recorrido trayecto viagem percurso trajet parcours fahr fahrt reise 的 所属 所在 地铁 运行 運行
    行驶 通行 区间 區間 间 距 当前 本 の 間 所要 営業 鉄道 소요 운행 구간 간 지하철 전철 철도`,
};

export type Concept = keyof typeof WORDS;

/** What a heading speaks of, and how many of its words are not known. */
export interface Wording {
  concepts: ReadonlySet<Concept>;
  unknown: number;
}

const CONCEPTS = new Map(
  Object.entries(WORDS).flatMap(([concept, words]) =>
    words.split(/\s+/).map((word) => [word, concept as Concept] as const),
  ),
);
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー`;
const TOKEN = new RegExp(`([${UNSPACED}]+)|\\d+|(?:(?![${UNSPACED}])\\p{L})+`, "gu");
const LONGEST_UNSPACED = 4;

/** Reads `Off-peak Running Time (Mins)`, `起点站ID` or `Startbahnhof` word by word. */
export function wordingOf(text: string): Wording {
  const found = wordsIn(text).map((word) => CONCEPTS.get(word));
  // A leading "min" is a minimum, as in min_transfer_time.
  if (/^min[^a-z]/i.test(text) && found.includes("time")) found.shift();
  const known = found.filter((concept) => concept !== undefined);
  return {
    concepts: new Set(known.filter((concept) => concept !== "filler")),
    unknown: found.length - known.length,
  };
}

/** A name without its words of one meaning: `4` for `4호선`, `Línea 4` and `Line 4`. */
export function without(concept: Concept, text: string): string {
  return wordsIn(text)
    .filter((word) => CONCEPTS.get(word) !== concept)
    .join("");
}

function wordsIn(text: string): string[] {
  const plain = text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replaceAll("ß", "ss");
  return [...plain.matchAll(TOKEN)].flatMap(([token, unspaced]) =>
    unspaced ? splitUnspaced(token) : splitCompound(token),
  );
}

/** Takes the longest known word at each place. */
function splitUnspaced(text: string): string[] {
  const words: string[] = [];
  for (let start = 0; start < text.length; ) {
    let length = LONGEST_UNSPACED;
    while (length > 1 && !CONCEPTS.has(text.slice(start, start + length))) length--;
    words.push(text.slice(start, start + length));
    start += length;
  }
  return words;
}

/** `stationid`, `Fahrzeit`, `Linienname`: two known words, perhaps with a letter to join them. */
function splitCompound(word: string): string[] {
  if (CONCEPTS.has(word)) return [word];
  for (let cut = 2; cut <= word.length - 2 && word.length < 30; cut++) {
    const [head, tail] = [word.slice(0, cut), word.slice(cut)];
    const stem = [head, head.replace(/[ns]$/, "")].find((part) => CONCEPTS.has(part));
    if (stem && CONCEPTS.has(tail) && word.length > 5) return [stem, tail];
  }
  return [word];
}
