<?xml version="1.0" encoding="UTF-8"?>
<nodes>
    <node id="W1" x="-200" y="0"/>
    <node id="W2" x="-200" y="300"/>
    <node id="W3" x="-200" y="510"/>
    <node id="W4" x="-200" y="850"/>
    <node id="W5" x="-200" y="1080"/>
    <node id="A0" x="0" y="-200"/>
    <node id="A1" x="0" y="0" type="traffic_light"/>
    <node id="A2" x="0" y="300" type="traffic_light"/>
    <node id="A3" x="0" y="510" type="traffic_light"/>
    <node id="A4" x="0" y="850" type="traffic_light"/>
    <node id="A5" x="0" y="1080" type="traffic_light"/>
    <node id="A6" x="0" y="1280"/>
    <node id="B0" x="240" y="-200"/>
    <node id="B1" x="240" y="0" type="traffic_light"/>
    <node id="B2" x="240" y="300" type="traffic_light"/>
    <node id="B3" x="240" y="510" type="traffic_light"/>
    <node id="B4" x="240" y="850" type="traffic_light"/>
    <node id="B5" x="240" y="1080" type="traffic_light"/>
    <node id="B6" x="240" y="1280"/>
    <node id="C0" x="560" y="-200"/>
    <node id="C1" x="560" y="0" type="traffic_light"/>
    <node id="C2" x="560" y="300" type="traffic_light"/>
    <node id="C3" x="560" y="510" type="traffic_light"/>
    <node id="C4" x="560" y="850" type="traffic_light"/>
    <node id="C5" x="560" y="1080" type="traffic_light"/>
    <node id="C6" x="560" y="1280"/>
    <node id="D0" x="760" y="-200"/>
    <node id="D1" x="760" y="0" type="traffic_light"/>
    <node id="D2" x="760" y="300" type="traffic_light"/>
    <node id="D3" x="760" y="510" type="traffic_light"/>
    <node id="D4" x="760" y="850" type="traffic_light"/>
    <node id="D5" x="760" y="1080" type="traffic_light"/>
    <node id="D6" x="760" y="1280"/>
    <node id="E0" x="1090" y="-200"/>
    <node id="E1" x="1090" y="0" type="traffic_light"/>
    <node id="E2" x="1090" y="300" type="traffic_light"/>
    <node id="E3" x="1090" y="510" type="traffic_light"/>
    <node id="E4" x="1090" y="850" type="traffic_light"/>
    <node id="E5" x="1090" y="1080" type="traffic_light"/>
    <node id="E6" x="1090" y="1280"/>
    <node id="Z1" x="1290" y="0"/>
    <node id="Z2" x="1290" y="300"/>
    <node id="Z3" x="1290" y="510"/>
    <node id="Z4" x="1290" y="850"/>
    <node id="Z5" x="1290" y="1080"/>
</nodes>
