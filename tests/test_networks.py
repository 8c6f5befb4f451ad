import pytest

from tests.support import NETWORKS
from tools.build_networks import built


@pytest.mark.parametrize("config", sorted(NETWORKS.glob("*/*.netccfg")), ids=lambda path: path.stem)
def test_each_network_is_what_its_plain_xml_builds(config):
    def from_the_first_edge(text):
        """The head names the version of netconvert."""
        return text[text.index("<edge ") :]

    assert from_the_first_edge(config.with_suffix(".net.xml").read_text()) == from_the_first_edge(
        built(config)
    )
