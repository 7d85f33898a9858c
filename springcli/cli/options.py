"""The options that belong to the command line, and not to any calculation."""

from springcli.calculations.inputs import Flag, Input, Word
from springcli.units.kinds import SYSTEMS

UNITS = Word("units", "si, metric or imperial: for output and for bare numbers.", SYSTEMS)
JSON = Flag("json", "One JSON document, in SI unless --units is given.")
CSV = Flag("csv", "CSV, likewise.")
GET = Input(
    "get", "Only this value, such as force or force:lbf. Repeatable.", label="NAME[:UNIT]", repeatable=True
)
NO_PLOT = Flag("no_plot", "Leave out the chart.")
ASCII = Flag("ascii", "Use only 7-bit characters.")
SAVE = Input("save", "Append this case and its checks to a design file.", label="FILE")
NAME = Input("name", "Its name there.", label="NAME")
BATCH = Input("batch", "A case for each row of CSV, a workbook or JSON Lines; - is stdin.", label="FILE")
CARRY = Input(
    "carry", "A batch column to pass through as it is. Repeatable.", label="COLUMN", repeatable=True
)
SWEEP = Input("sweep", "NAME=FROM..TO:COUNT or NAME=V1,V2. Repeatable.", label="SPEC", repeatable=True)
