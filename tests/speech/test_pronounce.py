import pytest

from radio_monitor.speech.pronounce import as_spoken


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("Engine 41.", "Engine forty-one."),
        ("Ladder 272 is RIT", "Ladder two seventy-two is rit"),
        ("No PAR, Engine 105", "No par, Engine one oh five"),
        (
            "Medic 1402, Car 300, Tanker 1200",
            "Medic fourteen oh two, Car three hundred, Tanker twelve hundred",
        ),
        ("E292", "E two ninety-two"),
        ("Engine 4-1", "Engine four-one"),
        ("Radio 20972", "Radio two zero nine seven two"),
        ("2000 psi", "two thousand P-S-I"),
        ("MAYDAY on side C, by the B side", "May day on side Charlie, by the Bravo side"),
        ("nothing for 120 s, then 1 min", "nothing for 120 seconds, then 1 minute"),
        ("2nd floor at 10:45, 1,500 feet of 2.5", "2nd floor at 10:45, 1,500 feet of 2.5"),
        ("PARK by the PARTY wall", "PARK by the PARTY wall"),
    ],
)
def test_said_as_on_the_fireground(written, said):
    assert as_spoken(written) == said
