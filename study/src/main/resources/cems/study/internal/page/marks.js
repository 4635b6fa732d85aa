// How each Trace.Mark is drawn. A trace has the arrays x and y, and `points`, which pairs them.
const LINE_ICON = 'path://M0 4h16v2H0z', DASH_ICON = 'path://M0 4h6v2H0zM10 4h6v2h-6z';

const lineSeries = (lineStyle, more) => ({type: 'line', showSymbol: false, symbol: 'none', lineStyle, z: 4, ...more});
const barSeries = more => ({type: 'bar', barMaxWidth: 34, barGap: '10%', ...more});

// ECharts skips edges shorter than two pixels, which would leave slivers between stacked areas.
echarts.registerPostUpdate((_, api) => {
  for (const shape of api.getZr().storage.getDisplayList(true)) {
    if (shape.type === 'ec-polygon') shape.segmentIgnoreThreshold = 0;
  }
});

const MARKS = {
  LINE: {icon: LINE_ICON, series: trace => lineSeries({width: trace.y.length > 1000 ? 1 : 1.6})},
  DASHED: {icon: DASH_ICON, series: () => lineSeries({width: 1.4, type: 'dashed'})},
  DOTTED_LINE: {
    icon: 'circle',
    series: () => lineSeries({width: 2}, {showSymbol: true, symbol: 'circle', symbolSize: 7}),
  },
  FAINT_LINE: {icon: LINE_ICON, series: faintSeries},
  AREA: {
    icon: 'rect',
    series: trace => lineSeries({width: 0}, {
      stack: trace.y.some(value => value < 0) ? 'below' : 'above', areaStyle: {opacity: 1}, z: 2,
    }),
  },
  BAR: {icon: 'rect', series: () => barSeries()},
  STACKED_BAR: {icon: 'rect', series: () => barSeries({stack: 'bars'})},
  BLOCK: {icon: 'rect', series: blockSeries},
  POINTS: {icon: 'circle', series: trace => ({type: 'scatter', symbolSize: 7, itemStyle: {color: trace.colour, opacity: 0.7}})},
  CLOUD: {
    icon: 'circle',
    series: trace => ({
      type: 'scatter', symbolSize: trace.points.length < 500 ? 5 : 3, large: true, largeThreshold: 500,
      itemStyle: {color: trace.colour, opacity: trace.points.length < 500 ? 0.8 : 0.55},
    }),
  },
};

// Each stretch between gaps is stroked by itself, so that the lines darken where they overlap.
function faintSeries(trace) {
  const stretches = [[]];
  for (const point of trace.points) {
    if (!Number.isNaN(point[1])) stretches.at(-1).push(point);
    else if (stretches.at(-1).length > 0) stretches.push([]);
  }
  const style = {stroke: trace.colour, fill: null, lineWidth: 1.2, opacity: Math.min(0.7, 1.6 / Math.sqrt(stretches.length))};
  const lines = api => stretches.map(points => ({type: 'polyline', shape: {points: points.map(point => api.coord(point))}, style}));
  return {
    type: 'custom', silent: true, encode: {x: 0, y: 1},
    renderItem: ({dataIndexInside}, api) => dataIndexInside === 0 ? {type: 'group', children: lines(api)} : undefined,
  };
}

function blockSeries(trace) {
  return {
    type: 'custom', clip: true, encode: {x: [0, 2], y: 1},
    data: trace.points.map(([x, y], i) => [x, y, x + trace.width[trace.indices[i]]]),
    renderItem(_, api) {
      const [left, top] = api.coord([api.value(0), api.value(1)]);
      const [right, bottom] = api.coord([api.value(2), 0]);
      return {
        type: 'rect', shape: {x: left, y: top, width: right - left, height: bottom - top},
        style: {fill: trace.colour, stroke: right - left > 3 ? '#fff' : trace.colour, lineWidth: 0.3},
      };
    },
  };
}

// The interval of each value as a whisker, and for a line also the band between neighbouring whiskers.
function intervalSeries(trace) {
  const data = trace.points.map(([x], i) => [x, trace.low[trace.indices[i]], trace.high[trace.indices[i]]]);
  const known = interval => interval?.every(Number.isFinite);
  return {
    type: 'custom', name: trace.name, color: trace.colour, silent: true, clip: true, z: 1, encode: {x: 0, y: [1, 2]}, data,
    tooltip: {show: false},
    renderItem({dataIndex}, api) {
      if (!known(data[dataIndex])) return undefined;
      const ends = ([x, low, high]) => [api.coord([x, low]), api.coord([x, high])];
      const [[x, low], [, high]] = ends(data[dataIndex]);
      const children = [{
        type: 'polyline', style: {stroke: trace.colour, fill: null, lineWidth: 1, opacity: 0.8},
        shape: {points: [[x - 3, low], [x + 3, low], [x, low], [x, high], [x - 3, high], [x + 3, high]]},
      }];
      if (trace.mark.endsWith('LINE') && known(data[dataIndex + 1])) {
        const points = [[x, low], [x, high], ...ends(data[dataIndex + 1]).reverse()];
        children.unshift({type: 'polygon', shape: {points}, style: {fill: trace.colour, opacity: 0.13}});
      }
      return {type: 'group', children};
    },
  };
}

function guideSeries(guides) {
  return {
    type: 'line', silent: true, tooltip: {show: false},
    // A guide beyond the data would be left out, so an unseen point stretches the axis to it.
    data: guides.map(([axis, , value]) => axis === 'xAxis' ? [value, NaN] : [NaN, value]),
    markLine: {
      silent: true, symbol: 'none', precision: 10, lineStyle: {color: SOFT, type: 'dashed', width: 1},
      data: guides.map(([axis, name, value]) => ({
        [axis]: value,
        label: {
          formatter: () => name, color: INK, fontSize: 11, textBorderColor: '#fff', textBorderWidth: 3,
          position: axis === 'xAxis' ? 'end' : 'insideEndTop', distance: 2,
        },
      })),
    },
  };
}
