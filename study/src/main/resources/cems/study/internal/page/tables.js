// Sorts a table by the heading that is clicked, and keeps the rows that hold every word searched for.
function enliven(box) {
  const body = box.querySelector('tbody'), rows = [...body.rows];
  const headings = [...box.querySelectorAll('th')];
  const names = new Intl.Collator('en', {numeric: true});

  function sort(heading, index) {
    const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
    headings.forEach(other => other.removeAttribute('aria-sort'));
    heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
    const number = row => parseFloat(row.cells[index].textContent.replace(/[,$]/g, '').replace('∞', 'Infinity'));
    const byNumber = (a, b) => Number.isNaN(number(a)) - Number.isNaN(number(b)) || sign * (number(a) - number(b)) || 0;
    const byName = (a, b) => sign * names.compare(a.cells[index].textContent, b.cells[index].textContent);
    body.append(...rows.sort(heading.classList.contains('number') ? byNumber : byName));
  }

  function search(query) {
    const words = query.toLowerCase().split(/\s+/);
    for (const row of rows) {
      const text = [...row.cells].map(cell => cell.textContent).join(' ').toLowerCase();
      row.hidden = !words.every(word => text.includes(word));
    }
    box.querySelector('output').textContent = `${rows.filter(row => !row.hidden).length} of ${rows.length} rows`;
  }

  headings.forEach((heading, index) => heading.addEventListener('click', () => sort(heading, index)));
  const input = box.querySelector('input');
  input?.addEventListener('input', () => search(input.value));
  if (input) search(input.value);
}
