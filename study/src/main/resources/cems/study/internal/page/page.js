// Brings the page to life. When every chart is drawn, the body gets the attribute data-drawn.
(async function () {
  const {charts, columns} = JSON.parse(document.getElementById('chart-data').textContent);
  const unpacked = [];
  const column = index => unpacked[index] ??= unpack(columns[index]);
  const hourly = [];
  const drawn = new Map();
  const PRINTED_WIDTH = 900;

  // The screen uses a canvas, which is quick. For saving and printing, the same chart is drawn once more as SVG.
  function svgOf(chart, drawing, width = chart.getWidth()) {
    const height = chart.getHeight();
    const shown = chart.getOption();
    const zoom = shown.dataZoom?.[0] && {start: shown.dataZoom[0].start, end: shown.dataZoom[0].end};
    const option = drawing.option({width, zoom, saved: true});
    option.legend.selected = shown.legend[0].selected;
    const box = document.createElement('div');
    const copy = echarts.init(box, null, {renderer: 'svg', width, height, locale: 'EN'});
    copy.setOption(option);
    const svg = box.querySelector('svg');
    svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
    svg.removeAttribute('style');
    const text = new XMLSerializer().serializeToString(svg);
    copy.dispose();
    return text;
  }

  function download(name, svg) {
    const href = URL.createObjectURL(new Blob([svg], {type: 'image/svg+xml'}));
    Object.assign(document.createElement('a'), {href, download: name}).click();
  }

  function zoomTogether(chart) {
    hourly.push(chart);
    chart.on('datazoom', ({start, end}) => hourly
      .filter(other => other !== chart)
      .forEach(other => other.dispatchAction({type: 'dataZoom', start, end}, {silent: true})));
  }

  function draw(figure) {
    if (drawn.has(figure)) return;
    const spec = charts[figure.id], box = figure.querySelector('.chart');
    const drawing = ({map: hourMap, network: networkMap}[spec.kind] ?? plot)(spec, column);
    box.style.height = `${drawing.height}px`;
    const chart = echarts.init(box, null, {locale: 'EN'});
    drawn.set(figure, width => svgOf(chart, drawing, width));
    box.addEventListener('mousemove', event => drawing.pointAt?.(chart.convertFromPixel('grid', [event.offsetX, event.offsetY])), true);
    chart.setOption(drawing.option({width: box.clientWidth}));
    chart.on('click', point => {
      const address = drawing.link?.(point);
      if (address) location.href = address;
    });
    if (spec.x?.stepHours === 1) zoomTogether(chart);
    drawing.controls?.(figure, chart);
    figure.querySelector('button').addEventListener('click', () => download(`${figure.id}.svg`, svgOf(chart, drawing)));
    new ResizeObserver(() => {
      if (box.clientWidth === chart.getWidth()) return;
      chart.resize();
      chart.setOption({grid: drawing.option({width: box.clientWidth}).grid});
    }).observe(box);
  }

  // Printing may begin before the screen is done, and does not wait.
  addEventListener('beforeprint', () => document.querySelectorAll('figure').forEach(figure => {
    draw(figure);
    const svg = drawn.get(figure)(figure.classList.contains('half') ? PRINTED_WIDTH / 2 : PRINTED_WIDTH);
    const copy = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
    figure.querySelector(':scope > svg')?.remove();
    figure.prepend(copy);
  }));

  document.querySelectorAll('.table').forEach(enliven);
  for (const figure of document.querySelectorAll('figure')) {
    draw(figure);
    await new Promise(next => setTimeout(next));
  }
  document.body.dataset.drawn = '';
})();
