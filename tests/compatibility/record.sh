#!/bin/sh
# Makes build.tar.xz and lesson.pptx in released/. `apsides` and `python` must be the released commit's.
set -eu
released=$(cd "$(dirname "$0")/released" && pwd)
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cp -r "$released/course/." "$scratch"
cd "$scratch"

apsides build --student
apsides clips blink --format gif --format webm
apsides orbit "-1/r" --no-figure --csv
# The memo holds the paths of the sources on the machine that built.
tar --create --xz --file "$released/build.tar.xz" --sort name --owner 0 --group 0 --numeric-owner \
    --exclude memo.json build

python - <<'PYTHON'
from pptx import Presentation
from pptx.util import Cm

deck = Presentation()
deck.core_properties.last_modified_by = ""
for marker in ("{{figure:comet}}", "{{clip:blink}}", "{{clip:blink/2}}", "{{clip:blink/come}}"):
    slide = deck.slides.add_slide(deck.slide_layouts[5])
    slide.shapes.title.text = "Mon titre"
    slide.shapes.add_textbox(Cm(3), Cm(5), Cm(16), Cm(12)).text = marker
deck.save("markers.pptx")
PYTHON
apsides embed markers.pptx -o "$released/lesson.pptx" --theme print --overwrite
