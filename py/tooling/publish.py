"""The site as it is published: with ready-made downloads, which its front page links to."""

import sys
from pathlib import Path

from dropdigits.publish import export, writing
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
    files, links = export.site_files(OPENING, from_disk), ""
    for name, (file, format) in DOWNLOADS.items():
        settings = {} if name == "lecture" else OPENING
        files[f"downloads/{file}"] = export.FILES[format](settings, from_disk)
        links += f'<link rel="enclosure" data-download="{name}" href="downloads/{file}">'
    files["index.html"] = files["index.html"].replace(b"</head>", f"{links}</head>".encode(), 1)
    writing.write_folder(folder, files)


if __name__ == "__main__":
    try:
        publish(Path(sys.argv[1]))
    except OSError as error:
        sys.exit(str(error))
