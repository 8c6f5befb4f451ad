<?xml version="1.0" encoding="UTF-8"?>
<nodes>
    <node id="W" x="-250" y="0"/>
    <node id="E" x="2094.04" y="0"/>
    <node id="S1" x="0" y="0" type="traffic_light"/>
    <node id="S1n" x="0" y="150"/>
    <node id="S1s" x="0" y="-150"/>
    <node id="S2" x="167.64" y="0" type="traffic_light"/>
    <node id="S2n" x="167.64" y="150"/>
    <node id="S2s" x="167.64" y="-150"/>
    <node id="S3" x="381" y="0" type="traffic_light"/>
    <node id="S3n" x="381" y="150"/>
    <node id="S3s" x="381" y="-150"/>
    <node id="S4" x="716.28" y="0" type="traffic_light"/>
    <node id="S4n" x="716.28" y="150"/>
    <node id="S4s" x="716.28" y="-150"/>
    <node id="S5" x="929.64" y="0" type="traffic_light"/>
    <node id="S5n" x="929.64" y="150"/>
    <node id="S5s" x="929.64" y="-150"/>
    <node id="S6" x="1173.48" y="0" type="traffic_light"/>
    <node id="S6n" x="1173.48" y="150"/>
    <node id="S6s" x="1173.48" y="-150"/>
    <node id="S7" x="1371.6" y="0" type="traffic_light"/>
    <node id="S7n" x="1371.6" y="150"/>
    <node id="S7s" x="1371.6" y="-150"/>
    <node id="S8" x="1493.52" y="0" type="traffic_light"/>
    <node id="S8n" x="1493.52" y="150"/>
    <node id="S8s" x="1493.52" y="-150"/>
    <node id="S9" x="1706.88" y="0" type="traffic_light"/>
    <node id="S9n" x="1706.88" y="150"/>
    <node id="S9s" x="1706.88" y="-150"/>
    <node id="S10" x="1844.04" y="0" type="traffic_light"/>
    <node id="S10n" x="1844.04" y="150"/>
    <node id="S10s" x="1844.04" y="-150"/>
</nodes>
