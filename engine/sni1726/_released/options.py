"""The lists of options' names, from before each option was declared."""

from sni1726.building.model import Building
from sni1726.messages import Note
from spektra_app.declare import Flag
from spektra_app.inputs.building import read_building_and_table
from spektra_app.inputs.building.options import CHOICES as CHOICES
from spektra_app.inputs.building.options import GROUPS
from spektra_app.inputs.site import SITE
from spektra_app.options import Options

OPTIONS = tuple(option.name for option in SITE.options)
BUILDING_OPTIONS = tuple(option.name for group in GROUPS for option in group.options)
FILES = ("storeys",)
FLAGS = tuple(option.name for group in GROUPS for option in group.options if isinstance(option, Flag))


def read_building(options: Options) -> tuple[Building, list[Note]]:
    """The building that the options describe, and what there is to say of how they were read."""
    building, table = read_building_and_table(options)
    return building, [*building.notes, *(table.notes if table else ())]
