// Draws a NetworkMap.java. The colours and sizes mean the same in every hour, so that hours can be compared.
function networkMap(spec, column) {
  const PRICE_COLOURS = ['#313695', '#4575b4', '#91bfdb', '#ffffbf', '#fdae61', '#d73027', '#7f0000'];
  const LOADINGS = [
    {name: 'below 50% or no limit', colour: '#b4bbc3', width: 1}, {name: '50 to 90%', colour: '#6b7480', width: 1.8},
    {name: 'above 90%', colour: '#e69f00', width: 2.8}, {name: 'binding', colour: '#b0009b', width: 4},
  ];
  const CURTAILED = '#009e73', WIDEST_RING = 54, SCALE_HEIGHT = 56, MAP_HEIGHT = 560;
  const middle = values => (Math.min(...values) + Math.max(...values)) / 2;
  const narrowing = Math.cos(middle(spec.buses.map(bus => bus[1])) * Math.PI / 180);
  const buses = spec.buses.map(([name, latitude, longitude, price, curtailed]) =>
    ({name, at: [longitude, latitude], price: column(price), curtailed: column(curtailed)}));
  const lines = spec.lines.map(([name, from, to, mw, loading, shadow]) =>
    ({name, from: buses[from], to: buses[to], mw: column(mw), loading: column(loading), shadow: column(shadow)}));
  const hours = buses[0].price.length, dot = buses.length > 1000 ? 5 : buses.length > 30 ? 11 : 18;
  const mostCurtailed = buses.reduce((most, bus) => bus.curtailed.reduce((a, b) => Math.max(a, b), most), 0);
  let hour = spec.openingHour, mean = false;

  const now = values => mean ? values.reduce((sum, value) => sum + value, 0) / hours : values[hour];
  const when = () => mean ? `Mean of ${numberText(hours)} hours` : timeText(spec.time.firstMs + hour * HOUR_MS);
  const binds = line => mean ? line.shadow.some(price => price !== 0) : line.shadow[hour] !== 0;
  const loadingOf = line => binds(line) ? 3 : now(line.loading) > 90 ? 2 : now(line.loading) >= 50 ? 1 : 0;

  // A few scarcity prices would flatten all others, so the scale ends short of them.
  const prices = Float64Array.from(buses.flatMap(bus => bus.price).filter(Number.isFinite)).sort();
  const cheapest = Math.floor(prices[Math.floor(0.02 * prices.length)] ?? 0);
  const dearest = Math.max(cheapest + 1, Math.ceil(prices[Math.floor(0.98 * prices.length)] ?? 0));

  function extent(coordinate) {
    const values = buses.map(bus => bus.at[coordinate]), [min, max] = [Math.min(...values), Math.max(...values)];
    const margin = 0.05 * (max - min) || 0.5;
    return {type: 'value', show: false, min: min - margin, max: max + margin};
  }

  function series() {
    const curtailing = buses.filter(bus => now(bus.curtailed) > 0);
    return [
      ...LOADINGS.map(({name, colour, width}, level) => ({
        type: 'lines', coordinateSystem: 'cartesian2d', name, color: colour, z: 2, clip: true, progressive: 0,
        lineStyle: {color: colour, width, opacity: 1},
        data: lines.flatMap((line, index) => loadingOf(line) === level ? {coords: [line.from.at, line.to.at], line: index} : []),
      })),
      {
        type: 'scatter', name: 'curtailed', color: CURTAILED, z: 3, silent: true, progressive: 0,
        itemStyle: {color: CURTAILED, opacity: 0.4},
        symbolSize: ([, , mw]) => Math.sqrt(dot ** 2 + (WIDEST_RING ** 2 - dot ** 2) * mw / mostCurtailed) + 3,
        data: curtailing.map(bus => [...bus.at, now(bus.curtailed)]),
      },
      {
        type: 'scatter', name: 'buses', color: '#fff', z: 4, symbolSize: dot, progressive: 0,
        itemStyle: {borderColor: INK, borderWidth: 0.6, opacity: 1},
        data: buses.map(bus => [...bus.at, now(bus.price)]),
      },
    ];
  }

  function tipOf({data, dataIndex}) {
    const entry = (name, values, unit) => ({name, text: Number.isFinite(now(values)) ? `${numberText(now(values))}${unit}` : '–'});
    const line = lines[data.line], bus = buses[dataIndex];
    return line
      ? tip(`${line.name}: ${line.from.name} to ${line.to.name}`,
        [entry('flow', line.mw, ' MW'), entry('loading', line.loading, '%'), entry('shadow price', line.shadow, ' $/MWh')])
      : tip(bus.name, [entry('price', bus.price, ' $/MWh'), entry('curtailed', bus.curtailed, ' MW')]);
  }

  function option(view) {
    const [xAxis, yAxis] = [extent(0), extent(1)];
    const ring = mostCurtailed > 0 ? [{name: 'curtailed', icon: 'circle'}] : [];
    const key = legend([...LOADINGS.map(({name}) => ({name, icon: 'path://M0,0h16v3h-16z'})), ...ring], view.width);
    const aspect = narrowing * (xAxis.max - xAxis.min) / (yAxis.max - yAxis.min);
    const height = Math.min(MAP_HEIGHT - key.height, (view.width - 20) / aspect), width = height * aspect;
    const beyond = (end, sign) => `${prices.some(price => sign * price > sign * end) ? (sign > 0 ? '≥ ' : '≤ ') : ''}${end} $/MWh`;
    key.option.formatter = name => name === 'curtailed' ? `curtailed, up to ${numberText(Math.ceil(mostCurtailed))} MW` : name;
    return framed({
      xAxis, yAxis, legend: key.option, series: series(), tooltip: {formatter: tipOf},
      title: {text: when(), left: 0, bottom: 12, textStyle: {color: INK, fontSize: 14}},
      grid: {left: (view.width - width) / 2, top: (MAP_HEIGHT + key.height - height) / 2, width, height},
      visualMap: {
        seriesIndex: LOADINGS.length + 1, dimension: 2, min: cheapest, max: dearest, range: [cheapest, dearest], show: prices.length > 0,
        inRange: {color: PRICE_COLOURS}, outOfRange: {color: '#fff'}, hoverLink: false, text: [beyond(dearest, 1), beyond(cheapest, -1)],
        orient: 'horizontal', right: 0, bottom: 10, itemWidth: 12, itemHeight: Math.min(260, view.width / 5), textStyle: {color: INK},
      },
    });
  }

  function controls(figure, chart) {
    const add = (parent, tag, properties) => Object.assign(parent.appendChild(document.createElement(tag)), properties);
    const row = Object.assign(document.createElement('p'), {className: 'hour-picker', hidden: hours === 1});
    const slider = add(row, 'input', {type: 'range', min: 0, max: hours - 1, value: hour, ariaLabel: 'Hour'});
    const label = add(row, 'label'), box = add(label, 'input', {type: 'checkbox'});
    label.append(' Mean of all hours');
    row.addEventListener('input', ({target}) => {
      [hour, mean] = [Number(slider.value), box.checked &&= target === box];
      chart.setOption({title: {text: when()}, series: series()});
    });
    figure.querySelector('figcaption').before(row);
  }

  return {height: MAP_HEIGHT + SCALE_HEIGHT, option, controls};
}
