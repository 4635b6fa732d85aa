// What all charts share: type, axes, legend, zoom and tooltips.
const HOUR_MS = 3600000;
const TIME_MARGIN = 92;
const INK = '#16191d', SOFT = '#565e68';
const FONT = 'Helvetica Neue, Arial, Liberation Sans, sans-serif';

const fullNumber = new Intl.NumberFormat('en-US', {maximumSignificantDigits: 5, maximumFractionDigits: 0, roundingPriority: 'morePrecision'});
const shortNumber = new Intl.NumberFormat('en-US', {notation: 'compact', maximumSignificantDigits: 6});
const numberText = value => Number.isFinite(value) ? fullNumber.format(value + 0) : '–';
// Times are local standard time, held as if they were UTC so that the reader's own zone cannot move them.
const timeText = ms => new Date(ms).toISOString().slice(0, 16).replace('T', ' ');

const ruler = document.createElement('canvas').getContext('2d');
function textWidth(text) {
  ruler.font = `12px ${FONT}`;
  return ruler.measureText(text).width;
}

// An axis of numbers. `largest` is the size of its largest value, which sets the form and width of its labels.
function numberAxis(axis, upright, largest) {
  const label = value => (largest >= 1e6 ? shortNumber : fullNumber).format(value + 0);
  const widest = label(-Number((largest * 1.2).toPrecision(2)));
  return {
    type: axis.type, name: axis.name, inverse: !!axis.reversed, scale: !!axis.tight, max: axis.max,
    minInterval: axis.counting ? 1 : 0,
    nameLocation: 'middle', nameGap: upright ? Math.max(textWidth(widest), 26) + 16 : 31,
    nameTextStyle: {color: INK, fontSize: 13},
    axisLine: {show: true, onZero: false, lineStyle: {color: SOFT}}, axisTick: {show: true},
    axisLabel: {formatter: label, hideOverlap: true, margin: upright ? 8 : 11},
    splitLine: {lineStyle: {color: '#eceef1'}},
  };
}

function timeAxis(axis, steps, width) {
  return {
    type: 'time', min: axis.firstMs, max: axis.firstMs + steps * axis.stepHours * HOUR_MS, splitNumber: Math.ceil(width / 140),
    axisLine: {onZero: false, lineStyle: {color: SOFT}},
    axisLabel: {
      hideOverlap: true, margin: 11,
      formatter: {year: '{MMM} {yyyy}', month: '{d} {MMM}', day: '{d} {MMM}', hour: '{HH}:{mm}', minute: '{HH}:{mm}'},
    },
  };
}

function categoryAxis(names, upright) {
  return {
    type: 'category', data: names, inverse: upright,
    axisLine: {lineStyle: {color: SOFT}}, axisTick: {show: false},
    axisLabel: {interval: upright ? 0 : 'auto', color: INK, width: 200, overflow: 'truncate'},
  };
}

const namesWidth = names => Math.min(200, Math.max(0, ...names.map(textWidth)));

// A legend of entries {name, icon}, and the height that it takes when wrapped to `width`.
function legend(entries, width) {
  const GAP = 16, ICON = 16;
  let rows = 1, used = 0;
  for (const {name} of entries) {
    const needed = textWidth(name) + ICON + 5;
    if (used > 0 && used + needed > width - 10) [rows, used] = [rows + 1, 0];
    used += needed + GAP;
  }
  return {
    option: {top: 0, left: 'center', data: entries, itemGap: GAP, itemWidth: ICON, itemHeight: 10, textStyle: {color: INK}},
    height: rows * 28 + 6,
  };
}

// Zooms a time axis by a slider. A saved chart keeps the zoom but has no slider.
function timeZoom(axis, steps, view) {
  const hours = steps * axis.stepHours;
  const range = view.zoom ?? {start: 0, end: 100 * Math.min(1, (axis.opensOnHours ?? hours) / hours)};
  const common = {...range, filterMode: 'none', minValueSpan: 6 * axis.stepHours * HOUR_MS};
  const slider = {
    ...common, type: 'slider', show: !view.saved && hours > 24, height: 12, bottom: 8, brushSelect: false,
    showDataShadow: false, showDetail: false, borderColor: '#d9dde2', fillerColor: 'rgba(86,94,104,0.12)',
  };
  return {option: [slider], height: slider.show ? 24 : 0};
}

// A tooltip's content, built from nodes so that names stay text. Lines are {name, text, colour}.
function tip(title, lines) {
  const add = (parent, tag, text = '') => Object.assign(parent.appendChild(document.createElement(tag)), {textContent: text});
  const box = Object.assign(document.createElement('div'), {className: 'tip'});
  add(box, 'b', title);
  for (const {name, text, colour} of lines) {
    const line = add(box, 'div');
    if (colour) add(line, 'i').style.background = colour;
    line.append(name);
    add(line, 'span', text);
  }
  return box;
}

function framed(option) {
  return {
    animation: false, useUTC: true, backgroundColor: '#fff', textStyle: {fontFamily: FONT}, ...option,
    tooltip: {confine: true, transitionDuration: 0, textStyle: {fontSize: 12, color: INK}, ...option.tooltip},
  };
}
