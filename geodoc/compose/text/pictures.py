"""An author's image, in a form that every writer can take."""

from __future__ import annotations

import io
import warnings

from geodoc.diagnostics import Fault, Position
from geodoc.document.blocks import Picture
from geodoc.language import msg
from geodoc.project.paths import local_path

_FORMATS = ("PNG", "JPEG", "BMP", "GIF", "TIFF", "WEBP")
_LARGEST = 50_000_000  # bytes, and pixels
_LONGEST_SIDE = 3000  # pixels: over 300 dpi across any page
_SCREEN_DPI = 96


def read_picture(written: str, named_at: Position) -> Picture:
    """It is saved anew: upright, in RGB, and without the place and time that a phone writes into it."""
    from PIL import Image, ImageOps

    path = local_path(written, named_at)
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(path, formats=_FORMATS) as opened:
            if max(path.stat().st_size, opened.width * opened.height) > _LARGEST:
                raise Image.DecompressionBombError
            is_photo = opened.format in ("JPEG", "MPO")
            dpi = max(float(opened.info.get("dpi", (0, 0))[0]), _SCREEN_DPI)
            image = ImageOps.exif_transpose(opened).convert("RGB" if is_photo else "RGBA")
    except Image.DecompressionBombError:
        message = msg("{file} is larger than the limit of 50 MB and 50 megapixels", file=path.name)
        raise Fault(message) from None
    except (OSError, ValueError, SyntaxError):
        message = msg("cannot read {file} as an image", file=path.name)
        raise Fault(message, msg("save it as PNG or JPEG")) from None
    width, height = (side * 72 / dpi for side in image.size)
    image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    image.info.clear()
    file, file_format = io.BytesIO(), "jpeg" if is_photo else "png"
    image.save(file, file_format, quality=92)
    return Picture(file.getvalue(), file_format, width, height)
