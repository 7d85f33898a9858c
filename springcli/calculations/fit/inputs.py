"""The inputs that are `fit`'s own."""

from springcli.core.models import MODELS
from springcli.forms.inputs import File, Flag, Word

FILE = File(
    "file", "CSV or other text, xlsx, xls or ods; - is stdin.", label="FILE", alias="data", positional=True
)
MODEL = Word("model", "best (default), constant, linear, quadratic or exponential.", ("best", *MODELS))
NO_PRELOAD = Flag("no_preload", "Make the curve pass through zero.")
