"""The `springcli` command, and `python -m springcli`."""

import gc
import sys


def main() -> None:
    # Imports make no garbage, so collecting during them only costs start-up time.
    gc.disable()
    try:
        from springcli.cli.app import run

        gc.freeze()
        gc.enable()
        status = run(sys.argv[1:])
    except KeyboardInterrupt:
        status = 130
    gc.freeze()  # spares the collection at exit
    sys.exit(status)


if __name__ == "__main__":
    main()
