#!/usr/bin/env python3
"""Makes a picture for the docs from a report, with Chromium.

    docs/img/picture.py out/report.html solve.png --height 1500    the top of the page
    docs/img/picture.py out/report.html cost.svg --figure cost     one figure, as its button saves it
"""
import argparse
import base64
import re
import subprocess
import tempfile
from pathlib import Path

# Presses the figure's button, and leaves the file that it would download in the page's title.
SAVE = """<script>
new MutationObserver(() => {
  HTMLAnchorElement.prototype.click = () => {};
  window.Blob = function ([svg]) { document.title = 'svg:' + btoa(unescape(encodeURIComponent(svg))); };
  URL.createObjectURL = () => '';
  document.querySelector('figure[id="%s"] button').click();
}).observe(document.body, {attributeFilter: ['data-drawn']});
</script>"""


def chromium(page, width, height, *flags):
    command = ["chromium", "--headless", "--no-sandbox", "--disable-gpu", "--hide-scrollbars",
               "--host-resolver-rules=MAP * ~NOTFOUND", "--virtual-time-budget=20000",
               f"--window-size={width},{height}", *flags, page.resolve().as_uri()]
    return subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout


def figure_svg(report, figure, width):
    # The copy lies beside the report, where a unit's page finds its script.
    with tempfile.NamedTemporaryFile(dir=report.parent, suffix=".html") as copy:
        copy.write(report.read_bytes() + (SAVE % figure).encode())
        copy.flush()
        saved = re.search(r"<title>svg:([^<]*)", chromium(Path(copy.name), width, 1000, "--dump-dom"))
    if not saved:
        names = re.findall(r'<figure id="([^"]*)"', report.read_text(encoding="utf-8"))
        raise SystemExit(f"{report} drew no figure named {figure}. Its figures: {', '.join(names)}")
    return base64.b64decode(saved[1])


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("report", type=Path)
    parser.add_argument("picture", type=Path)
    parser.add_argument("--figure", help="the id of a figure, which is saved as SVG")
    parser.add_argument("--width", type=int, default=1200, help="of the window, in pixels")
    parser.add_argument("--height", type=int, default=800)
    parser.add_argument("--scale", default="1.5", help="dots of a PNG for each pixel")
    args = parser.parse_args()
    if not args.report.is_file():
        parser.error(f"{args.report} is no file")
    if args.figure:
        args.picture.write_bytes(figure_svg(args.report, args.figure, args.width))
    else:
        chromium(args.report, args.width, args.height,
                 f"--force-device-scale-factor={args.scale}", f"--screenshot={args.picture.resolve()}")


if __name__ == "__main__":
    main()
