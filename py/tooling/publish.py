"""The site as it is published: with ready-made downloads, which its front page links to."""

import sys
from pathlib import Path

from dropdigits.publish import export
from dropdigits.publish.built_site import from_disk
from dropdigits.reading.settings import OPENING

# For each link, its file and the export that makes it.
DOWNLOADS = {
    "offline": ("dropdigits-offline.html", "html"),
    "lesson": ("dropdigits-lesson.html", "lesson html"),
    "lecture": ("dropdigits-lecture.html", "lecture recorded"),
    "site": ("dropdigits-site.zip", "site"),
}


def publish(folder: Path) -> None:
    export.write("site", folder, OPENING)
    (folder / "downloads").mkdir(exist_ok=True)
    links = ""
    for name, (file, format) in DOWNLOADS.items():
        settings = {} if name == "lecture" else OPENING
        (folder / "downloads" / file).write_bytes(export.FILES[format](settings, from_disk))
        links += f'<link rel="enclosure" data-download="{name}" href="downloads/{file}">'
    page = folder / "index.html"
    page.write_bytes(page.read_bytes().replace(b"</head>", f"{links}</head>".encode(), 1))


if __name__ == "__main__":
    publish(Path(sys.argv[1]))
