// Draws an HourMap.java. A year of a large fleet has millions of cells, so the visible ones are painted as one image.
function hourMap(spec, column) {
  const STARTING = -1, STARTING_COLOUR = '#d7191c', PALEST = 0.3, NAMED_ROWS = 40;
  const rows = spec.rows.map(([name, group, colour, cells]) => ({name, group, colour, cells: column(cells)}));
  const hours = rows[0].cells.length;
  const named = rows.length <= NAMED_ROWS;
  const groups = new Map(rows.map(row => [row.group, row.colour]));
  let pointer;

  // Where a pixel covers several hours, it takes the mean of their colours.
  function paint(firstHour, lastHour, width, height) {
    const canvas = Object.assign(document.createElement('canvas'), {width, height: rows.length});
    const image = new ImageData(width, rows.length);
    const hoursPerPixel = (lastHour - firstHour) / width;
    const starting = echarts.color.parse(STARTING_COLOUR);
    rows.forEach((row, y) => {
      const running = echarts.color.parse(row.colour);
      for (let x = 0; x < width; x++) {
        const from = Math.min(hours - 1, Math.floor(firstHour + x * hoursPerPixel));
        const to = Math.min(hours, Math.max(from + 1, Math.floor(firstHour + (x + 1) * hoursPerPixel)));
        let started = 0, ran = 0;
        for (let hour = from; hour < to; hour++) {
          const cell = row.cells[hour];
          if (cell === STARTING) started++;
          else if (cell >= 0) ran += PALEST + (1 - PALEST) * cell / 100;
        }
        const at = 4 * (y * width + x);
        for (let c = 0; c < 3; c++) {
          image.data[at + c] = 255 - (started * (255 - starting[c]) + ran * (255 - running[c])) / (to - from);
        }
        image.data[at + 3] = 255;
      }
    });
    canvas.getContext('2d').putImageData(image, 0, 0);
    const sharp = Object.assign(document.createElement('canvas'), {width, height});
    Object.assign(sharp.getContext('2d'), {imageSmoothingEnabled: height < rows.length}).drawImage(canvas, 0, 0, width, height);
    return sharp;
  }

  function renderItem({coordSys: {x, y, width, height}}, api) {
    const left = api.coord([spec.x.firstMs, 0])[0];
    const pixelsPerHour = (api.coord([spec.x.firstMs + hours * HOUR_MS, 0])[0] - left) / hours;
    const hourAt = pixel => Math.max(0, (pixel - left) / pixelsPerHour);
    const image = paint(hourAt(x), hourAt(x + width), Math.max(1, Math.round(2 * width)), Math.round(2 * height));
    return {type: 'image', style: {image, x, y, width, height}};
  }

  function tipAtPointer() {
    if (!pointer?.row) return undefined;
    const {row, hour} = pointer, cell = row.cells[hour];
    const text = cell === STARTING ? 'starting' : cell >= 0 ? `${Math.round(cell)}% of QMAX` : 'off';
    return tip(timeText(spec.x.firstMs + hour * HOUR_MS), [{name: row.name, colour: row.colour, text}]);
  }

  function option(view) {
    const colours = new Map(groups);
    if (rows.some(row => row.cells.includes(STARTING))) colours.set('starting', STARTING_COLOUR);
    const key = legend([...colours.keys()].map(name => ({name, icon: 'rect'})), view.width);
    const zoom = timeZoom(spec.x, hours, view);
    const yAxis = categoryAxis(rows.map(row => row.name), true);
    yAxis.axisLabel = {...yAxis.axisLabel, show: named, fontSize: 10, width: TIME_MARGIN - 10};
    if (!named) Object.assign(yAxis, {name: `${rows.length} units`, nameLocation: 'middle', nameTextStyle: {color: INK, fontSize: 13}});
    return framed({
      xAxis: timeAxis(spec.x, hours, view.width), yAxis, dataZoom: zoom.option, legend: {...key.option, selectedMode: false},
      grid: {top: key.height, left: TIME_MARGIN, right: 24, bottom: zoom.height + 30},
      series: [
        {type: 'custom', renderItem, data: [[spec.x.firstMs, 0]], emphasis: {disabled: true}, cursor: 'default', z: -1},
        ...[...colours].map(([name, color]) => ({type: 'scatter', name, color, itemStyle: {opacity: 1}, data: []})),
      ],
      tooltip: {formatter: tipAtPointer},
    });
  }

  return {
    height: 90 + (named ? Math.max(60, 14 * rows.length) : Math.min(660, Math.max(360, 2 * rows.length))),
    option,
    pointAt: ([ms, row]) => pointer = {hour: Math.min(hours - 1, Math.floor((ms - spec.x.firstMs) / HOUR_MS)), row: rows[row]},
  };
}
