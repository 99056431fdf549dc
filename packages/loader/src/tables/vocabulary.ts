/*
 * The headings that people give to columns: in lower case, without spaces, punctuation or units.
 * Words after a "|" are second choices, used when no other column has a word from before it.
 * Other headings are read word by word: see phrases.ts. Fields take their columns in this order.
 */

const STATION_ID =
  "stationid stopid stationcode stopcode 车站编号 站点编号 车站代码 車站代碼 車站編號";
const STATION = "station stop 车站 站点 車站 站點 站";
const STATION_NAME = "stationname stopname 站名 车站名 车站名称 站点名称 車站名稱";
const LINE_ID =
  "lineid routeid linecode lineno linenumber 线路编号 线路号 线路代码 線路編號 路線代碼";
const LINE = "line route 线路 線路 路线 路線 线别 線別 所属线路";
const LINE_NAME = "linename routename 线路名 线路名称 線路名稱 路線名稱";
const TIME = "time duration 时间 時間 时长 用时 耗时";
const RUN_TIME = `${TIME} run runtime runningtime travel traveltime travellingtime journeytime ridetime
  sectiontime 运行 运行时间 运行时分 运行时长 区间时间 区间运行时间 行驶时间 行车时间 旅行时间 運行時間 行駛時間 行車時間
  next tonext tonextstation tonextstop timetonext timetonextstation timetonextstop runtimetonext
  traveltimetonext 到下一站 至下一站 到下站 到下一站时间 至下一站时间 到下站时间 下一站时间 到下一站時間 至下一站時間`;
const FROM = `from fromid fromstation fromstationid fromstop fromstopid origin originid originstation start
  startstation source 起点 起点站 起始站 起站 出发站 始发站 从 起點 起點站 出發站`;
const TO = `to toid tostation tostationid tostop tostopid destination destinationid destinationstation
  dest end endstation target 终点 终点站 终止站 到达站 到 終點 終點站 到達站 迄站 訖站`;

const headway =
  "headway interval 间隔 发车间隔 行车间隔 发车间隔时间 班距 間隔 發車間隔 | frequency every";
const service = {
  line: `${LINE} ${LINE_ID} | ${LINE_NAME}`,
  direction: "direction dir directionid 方向 运行方向 行车方向 上下行 運行方向 行車方向",
  headway,
  noBoarding: "noboarding nopickup 禁止上车 禁止上車",
  noAlighting: "noalighting nodropoff 禁止下车 禁止下車",
};
const measures = {
  arrival: "",
  departure: "",
  seconds: `${RUN_TIME} | fromprevious fromprev frompreviousstation frompreviousstop timefromprevious
    timefrompreviousstation timefrompreviousstop 距上一站 距上一站时间 距上一站時間`,
  distance: "",
  weight: "",
};
const position = {
  lat: "lat latitude stoplat 纬度 緯度",
  lon: "lon lng long longitude stoplon 经度 經度",
  x: "x x坐标",
  y: "y y坐标",
};

export const VOCABULARY = {
  sections: {
    ...service,
    from: `station1 stationa ${FROM} | fromname fromstationname fromstopname originname`,
    to: `${TO} station2 stationb | toname tostationname tostopname destinationname`,
    fromName: "fromname fromstationname fromstopname originname",
    toName: "toname tostationname tostopname destinationname",
    previous: "上一站",
    next: "nextstation nextstop 下一站",
    station: `${STATION} ${STATION_NAME}`,
    ...measures,
    type: "",
    toLine: "",
  },
  /** Each line's stations in order. */
  stops: {
    ...service,
    ...position,
    station: `${STATION_ID} | ${STATION} | ${STATION_NAME} name`,
    name: `${STATION_NAME} name ${STATION}`,
    order: "order sequence seq stopsequence stoporder stationorder 顺序 站序 順序 | 序号 序號",
    trip: "",
    ...measures,
  },
  transfers: {
    station: `${STATION} ${STATION_ID} at transferstation interchange 换乘站 换乘车站 換乘站 轉乘站 |
      ${FROM} ${STATION_NAME}`,
    toStation: `${TO} 目标站 换入站`,
    fromLine:
      "fromline fromlineid fromroute line1 linea linefrom outline transferoutline 换出线路 换出线 起始线路 出发线路 原线路 換出線路 轉出路線",
    fromDirection:
      "fromdirection fromdir direction1 directionfrom outdirection transferoutdirection 换出方向 起始方向 出发方向 換出方向 轉出方向",
    toLine:
      "toline tolineid toroute line2 lineb lineto inline transferinline 换入线路 换入线 目标线路 到达线路 换乘线路 換入線路 轉入路線",
    toDirection:
      "todirection todir direction2 directionto indirection transferindirection 换入方向 目标方向 到达方向 換入方向 轉入方向",
    seconds: `${TIME} transfer transfertime mintransfertime changetime walk walktime walkingtime
      换乘 换乘时间 步行时间 走行时间 换乘走行时间 換乘時間 轉乘時間 步行時間`,
    forbidden: "forbidden prohibited 禁止 禁止换乘 禁止換乘 禁止轉乘",
    stayOnBoard: "stayonboard inseat throughservice 贯通 贯通运营 直通 无需下车 貫通",
  },
  stations: {
    ...position,
    id: `id code 编号 編號 代码 ${STATION_ID} | ${STATION} | ${STATION_NAME} name 名称 名稱`,
    name: `name 名称 名稱 ${STATION_NAME} | ${STATION}`,
    aliases: "aliases alias othernames 别名 別名",
    line: "",
  },
  lines: {
    id: `id code 编号 編號 代码 ${LINE_ID} | ${LINE} | ${LINE_NAME} name 名称 名稱`,
    name: `name 名称 名稱 ${LINE_NAME} | ${LINE}`,
    color: "color colour linecolor linecolour routecolor 颜色 顏色",
    headway,
  },
  /** A list of origins or destinations. */
  list: {
    id: `id ${STATION_ID} fromid toid originid destinationid | ${STATION} stations stops origin origins
      destination destinations 起点 终点 | ${STATION_NAME} name`,
  },
};

export type TableKind = keyof typeof VOCABULARY;
export type Field = { [Kind in TableKind]: keyof (typeof VOCABULARY)[Kind] }[TableKind];

/** What the name of a file or a sheet says that it holds. The first to match counts. */
export const TABLE_NAMES: [TableKind, RegExp][] = [
  [
    "transfers",
    /(?<![a-z])(transfers?|interchanges?|walks|tra[ns]+bordos?|correspond[ae]nc(e|ia)s?|umstiege?)(?![a-z])|换乘|換乘|轉乘|乗り?換|환승/i,
  ],
  ["sections", /(?<![a-z])(sections?|segments?|links|edges)(?![a-z])|区间|區間|区段|路段/i],
  [
    "stations",
    /(?<![a-z])(stations?|stops|nodes?|vertices|names|codes|estaci[oó]n(es)?|esta[cç][oõ]es|gares|stationen|haltestellen)(?![a-z])|车站|車站|站点|站點|駅/i,
  ],
  [
    "lines",
    /(?<![a-z])(lines?|routes|l[ií]neas|linhas|lignes|linien)(?![a-z])|线路|線路|路线|路線|노선/i,
  ],
];
