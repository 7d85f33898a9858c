"""How `compression(...)` and `extension(...)` are written in a layout."""

from springcli.forms.calculation import Form
from springcli.springs.coil import closing_shapes, extension, shape, winding
from springcli.springs.coil.compression import SEATING, SET_REMOVED, CompressionSpring
from springcli.springs.coil.ends import ENDS
from springcli.springs.coil.membership import membership
from springcli.springs.member import MOUNTING
from springcli.springs.wire import stock
from springcli.springs.wire.fatigue import PEENED

_SHARED = [*winding.INPUTS, *stock.INPUTS, PEENED, *MOUNTING]
_SHAPE = [*shape.COUNTS, shape.FREE_LENGTH, closing_shapes.SMALL_DIAMETER, closing_shapes.PITCHES, ENDS]
KINDS = {
    "compression": (
        Form("compression", [*_SHARED, *_SHAPE, SEATING, SET_REMOVED]),
        membership(CompressionSpring),
    ),
    "extension": (
        Form("extension", [*_SHARED, *extension.COUNTS, *extension.TENSION_AND_HOOKS]),
        membership(extension.ExtensionSpring),
    ),
}
