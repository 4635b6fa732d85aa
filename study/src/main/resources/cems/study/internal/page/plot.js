// Draws a Plot.java. Returns its height, its ECharts option for a view {width, zoom, saved}, a listener for the
// pointer's place on the axes, and what a click opens.
function plot(spec, column) {
  const overTime = spec.x.type === 'time', byCategory = spec.x.type === 'category';
  const stepMs = spec.x.stepHours * HOUR_MS;
  const traces = spec.traces
    .flatMap(trace => trace.parts?.map(([code, name, colour]) => ({...trace, code, name, colour})) ?? trace)
    .map(readTrace);
  const steps = Math.max(0, ...traces.map(trace => trace.y.length));
  let pointedStep = 0;

  function readTrace(written) {
    const trace = {...written};
    for (const key of ['x', 'y', 'low', 'high', 'width', 'codes']) {
      if (key in written) trace[key] = column(written[key]);
    }
    trace.x ??= trace.y.map((_, i) => overTime ? spec.x.firstMs + i * stepMs : i);
    const scattered = trace.mark === 'CLOUD' || trace.mark === 'POINTS';
    trace.indices = [...trace.y.keys()].filter(i =>
      (!trace.codes || trace.codes[i] === trace.code) && !(scattered && Number.isNaN(trace.x[i] + trace.y[i])));
    trace.points = trace.indices.map(i => spec.sideways ? [trace.y[i], trace.x[i]] : [trace.x[i], trace.y[i]]);
    if (overTime) {
      // A value holds through its hour or day.
      trace.points = trace.points.flatMap(([ms, y]) => scattered ? [[ms + stepMs / 2, y]] : [[ms, y], [ms + stepMs, y]]);
    }
    return trace;
  }

  function largest(...keys) {
    const size = (most, value) => Math.abs(value) > most ? Math.abs(value) : most;
    return traces.flatMap(trace => keys.map(key => (trace[key] ?? []).reduce(size, 0))).reduce(size, 0);
  }

  function valueText(trace, i) {
    const interval = Number.isFinite(trace.low?.[i]) ? ` (${numberText(trace.low[i])} to ${numberText(trace.high[i])})` : '';
    return numberText(trace.y[i]) + interval;
  }

  function tipAtPlace([{dataIndex}]) {
    const i = overTime ? pointedStep : dataIndex;
    const lines = traces
      .filter(trace => Number.isFinite(trace.y[i]) && (!trace.codes || trace.codes[i] === trace.code))
      .map(trace => ({name: trace.name, colour: trace.colour, text: valueText(trace, i)}));
    return overTime ? tip(timeText(spec.x.firstMs + i * stepMs), lines.reverse()) : tip(spec.x.categories[i], lines);
  }

  function tipAtPoint({seriesIndex, dataIndex}) {
    const trace = traces[seriesIndex], i = trace.indices[dataIndex];
    const label = trace.labels?.[i] ?? ('firstMs' in trace ? timeText(trace.firstMs + i * HOUR_MS) : '');
    return tip(label, [
      {name: trace.name, colour: trace.colour},
      {name: spec.x.name, text: numberText(trace.x[i]) + (trace.width ? ` to ${numberText(trace.x[i] + trace.width[i])}` : '')},
      {name: spec.y.name, text: valueText(trace, i)},
    ]);
  }

  function series() {
    const marks = traces.map(trace => ({
      name: trace.name, color: trace.colour, data: trace.points, progressive: 0, emphasis: {disabled: true},
      ...(overTime && {z: 5}), cursor: trace.links ? 'pointer' : 'default',
      ...MARKS[trace.mark].series(trace),
    }));
    const intervals = traces.filter(trace => trace.low).map(intervalSeries);
    return [...marks, ...intervals, ...(spec.guides.length > 0 ? [guideSeries(spec.guides)] : [])];
  }

  function option(view) {
    const drawn = traces.filter(trace => trace.points.length > 0);
    const entries = [...new Map(drawn.map(({name, mark}) => [name, {name, icon: MARKS[mark].icon}])).values()];
    const key = entries.length > 1 ? legend(entries, view.width) : {option: {show: false}, height: 12};
    const zoom = overTime ? timeZoom(spec.x, steps, view) : {height: 0};
    const values = numberAxis(spec.y, !spec.sideways, spec.y.max ?? largest('y', 'low', 'high'));
    const places = overTime ? timeAxis(spec.x, steps, view.width)
      : byCategory ? categoryAxis(spec.x.categories, !!spec.sideways) : numberAxis(spec.x, false, largest('x'));
    const [xAxis, yAxis] = spec.sideways ? [values, places] : [places, values];
    // Charts over time share their margins, so that their hours line up.
    if (overTime) yAxis.nameGap = TIME_MARGIN - 18;
    return framed({
      xAxis, yAxis, series: series(), legend: key.option, dataZoom: zoom.option,
      grid: {
        top: key.height + (spec.guides.some(([axis]) => axis === 'xAxis') ? 8 : 0), right: 24,
        bottom: zoom.height + (xAxis.name ? 50 : 30), left: spec.sideways ? namesWidth(spec.x.categories) + 14 : yAxis.nameGap + 18,
      },
      tooltip: overTime || byCategory ? {trigger: 'axis', axisPointer: {snap: byCategory}, formatter: tipAtPlace} : {formatter: tipAtPoint},
    });
  }

  return {
    height: spec.height ?? (spec.sideways ? Math.max(220, 100 + 28 * spec.x.categories.length) : 340),
    option,
    pointAt: ([ms]) => pointedStep = Math.max(0, Math.min(steps - 1, Math.floor((ms - spec.x.firstMs) / stepMs))),
    link: ({seriesIndex, dataIndex}) => traces[seriesIndex]?.links?.[traces[seriesIndex].indices[dataIndex]],
  };
}
