from sumo_bandsync.delay.samples import Departure, busy_hours


def day(volumes):
    return [
        Departure(3600 * (hour + place / volume), route=("road",), stream=None)
        for hour, volume in enumerate(volumes)
        for place in range(volume)
    ]


def test_an_hour_stands_for_the_day_by_the_square_of_its_volume():
    # The squares are 900 for the peak and 100 for each of nine quiet hours, so the peak weighs half.
    hours = busy_hours(day([10] * 4 + [30] + [10] * 5), 5)
    assert [len(hour) for hour in hours] == [30, 30, 30, 10, 10]


def test_a_demand_without_vehicles_has_empty_hours():
    assert busy_hours([], 2) == [[], []]
