<?xml version="1.0" encoding="UTF-8"?>
<nodes>
    <node id="W" x="-250" y="0"/>
    <node id="E" x="2010" y="0"/>
    <node id="S1" x="0" y="0" type="traffic_light"/>
    <node id="S1n" x="0" y="150"/>
    <node id="S1s" x="0" y="-150"/>
    <node id="S2" x="310" y="0" type="traffic_light"/>
    <node id="S2n" x="310" y="150"/>
    <node id="S2s" x="310" y="-150"/>
    <node id="S3" x="720" y="0" type="traffic_light"/>
    <node id="S3n" x="720" y="150"/>
    <node id="S3s" x="720" y="-150"/>
    <node id="S4" x="980" y="0" type="traffic_light"/>
    <node id="S4n" x="980" y="150"/>
    <node id="S4s" x="980" y="-150"/>
    <node id="S5" x="1450" y="0" type="traffic_light"/>
    <node id="S5n" x="1450" y="150"/>
    <node id="S5s" x="1450" y="-150"/>
    <node id="S6" x="1760" y="0" type="traffic_light"/>
    <node id="S6n" x="1760" y="150"/>
    <node id="S6s" x="1760" y="-150"/>
</nodes>
