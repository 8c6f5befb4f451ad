"""Build each network in networks/ from its plain XML."""

import re
import subprocess
from pathlib import Path

from sumo_bandsync.sumo.binaries import binary, environment

NETWORKS = Path(__file__).parents[1] / "networks"


def built(config: Path) -> str:
    """The network's text, without the comment that holds the date."""
    command = [binary("netconvert"), "-c", config.name, "-o", "stdout"]
    text = subprocess.run(
        command, cwd=config.parent, env=environment(), check=True, stdout=subprocess.PIPE, text=True
    ).stdout
    return re.sub(r"<!--.*?-->\s*", "", text[: text.index("</net>")], count=1, flags=re.DOTALL) + "</net>\n"


if __name__ == "__main__":
    for path in sorted(NETWORKS.glob("*/*.netccfg")):
        path.with_suffix(".net.xml").write_text(built(path), encoding="utf-8")
        print(path.with_suffix(".net.xml"))
