"""The job of the gallery."""

from apsides.build.documents import document
from apsides.build.entries import GALLERY
from apsides.build.folder import Folder
from apsides.build.job import Job
from apsides.build.manifest import Manifest


def gallery(folder: Folder, manifest: Manifest) -> Job:
    return document(
        GALLERY, "apsides.gallery.page:write_gallery", "index.html", folder, manifest, ("gallery", "slides")
    )
