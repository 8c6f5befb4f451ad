"""A scenario at another level of demand: copies of its files, in which every stream is scaled."""

from dataclasses import replace
from itertools import count
from pathlib import Path

from lxml import etree

from sumo_bandsync.sumo.demand.scaling import DEMAND_TAGS, TYPE_TAGS, Census, Scaler
from sumo_bandsync.sumo.files import xml
from sumo_bandsync.sumo.files.bundle import is_read, references
from sumo_bandsync.sumo.files.inputs import Inputs

# Each departure is put off by up to this many seconds, which is about a cycle. That also parts the copies.
DEPARTURE_SHIFT = 60.0


def at_demand_level(inputs: Inputs, multiple: float, seed: int, folder: Path) -> Inputs:
    """The inputs with this multiple of the demand, from files that are written to `folder`.

    The seed decides who is dropped or repeated, so runs with and without a plan have the same vehicles.
    """
    census = Census([*inputs.additional, *inputs.routes])
    scaler = Scaler(inputs, census, multiple, seed)
    copier = _Copier(scaler, folder)

    def scaled(path: Path, *, must_be_sorted: bool) -> Path:
        scaler.start_file(must_be_sorted=must_be_sorted)
        return copier.copy(path) if path in census.with_demand else path

    reads_in_steps = (xml.parse_time(inputs.options.get("route-steps", "200")) or 0) > 0
    further_files = dict(inputs.further_files)
    if "load-state" in further_files:
        further_files["load-state"] = tuple(map(copier.copy_state, further_files["load-state"]))
    options = {**inputs.options, "scale": "1"}
    # SUMO would also put off a person who starts on board, and fail if the vehicle is gone by then.
    if not census.parties.anyone_starts_on_board:
        given_shift = xml.parse_time(options.get("random-depart-offset", "0")) or 0.0
        options["random-depart-offset"] = f"{max(given_shift, DEPARTURE_SHIFT):g}"
    if census.has_travellers:
        # SUMO shifts a person before it checks the file's order, and would drop whoever comes next.
        options["route-steps"] = "0"
    return replace(
        inputs,
        additional=tuple(scaled(path, must_be_sorted=False) for path in inputs.additional),
        routes=tuple(scaled(path, must_be_sorted=reads_in_steps) for path in inputs.routes),
        further_files=further_files,
        options=options,
    )


class _Copier:
    """Writes the scaled copies, one element at a time."""

    def __init__(self, scaler: Scaler, folder: Path) -> None:
        self._scaler = scaler
        self._folder = folder
        self._numbers = count(1)

    def copy(self, path: Path, *, in_calibrator: bool = False) -> Path:
        """The scaled copy of a route or additional file. What it includes is copied too."""
        target = self._new_path()
        with target.open("wb") as output:
            output.write(b"<additional>\n")
            for element in xml.outermost(path):
                for scaled in self._scaled(element, path, in_calibrator):
                    output.write(etree.tostring(scaled, with_tail=False) + b"\n")
            output.write(b"</additional>\n")
        return target

    def copy_state(self, path: Path) -> Path:
        """A saved state whose flows go on at the scaled rate. Its vehicles stay as they are."""
        target = self._new_path()
        for root in xml.outermost(path, whole=True):
            for flow in root.iter("flowState"):
                self._scaler.scale_saved_flow(flow)
            target.write_bytes(etree.tostring(root))
        return target

    def _new_path(self) -> Path:
        return self._folder / f"bandsync-demand-{next(self._numbers)}.xml"

    def _scaled(self, element: xml.Element, source: Path, in_calibrator: bool) -> list[xml.Element]:
        if in_calibrator and element.tag == "flow":
            self._scaler.scale_target(element)
        elif element.tag in DEMAND_TAGS:
            self._redirect_includes(element, source)
            return self._scaler.scaled(element)
        elif element.tag in TYPE_TAGS:
            self._redirect_includes(element, source)
            self._scaler.remove_scale(element)
        else:
            in_calibrator = in_calibrator or element.tag == "calibrator"
            self._redirect(element, source, in_calibrator)
            children = []
            for child in list(element):
                children += self._scaled(child, source, in_calibrator)
            element[:] = children
        return [element]

    def _redirect_includes(self, element: xml.Element, source: Path) -> None:
        for include in element.iter("include"):
            self._redirect(include, source, in_calibrator=False)

    def _redirect(self, element: xml.Element, source: Path, in_calibrator: bool) -> None:
        """Make the files that the element itself names right for a copy in another folder."""
        if element.get("key", "").startswith("device."):
            return  # A device names its file from the configuration's folder.
        for owner, key in references(element):
            if owner is not element:
                break
            named = source.parent / element.get(key)
            if not is_read(element, key):
                element.set(key, named.name)
            elif element.tag in ("include", "calibrator"):
                element.set(key, self.copy(named, in_calibrator=in_calibrator).name)
            else:
                element.set(key, str(xml.absolute(named)))
