"""Device files to the files of a site's section. Nothing here knows which site generator will use them."""

from rfdossier.generate.cache import Cache
from rfdossier.generate.options import Options
from rfdossier.generate.site import Section, generate_section
from rfdossier.generate.workers import Workers

__all__ = ["Cache", "Options", "Section", "Workers", "generate_section"]
