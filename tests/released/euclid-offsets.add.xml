<?xml version="1.0" encoding="UTF-8"?>
<additional xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/additional_file.xsd">
    <!-- Written by sumo-bandsync. Load it after the scenario's own additional files. -->
    <tlLogic id="S1" programID="0" offset="0"/>
    <tlLogic id="S2" programID="0" offset="30"/>
    <tlLogic id="S3" programID="0" offset="30"/>
    <tlLogic id="S4" programID="0" offset="0"/>
    <tlLogic id="S5" programID="0" offset="0"/>
    <tlLogic id="S6" programID="0" offset="31"/>
    <tlLogic id="S7" programID="0" offset="30"/>
    <tlLogic id="S8" programID="0" offset="30"/>
    <tlLogic id="S9" programID="0" offset="62"/>
    <tlLogic id="S10" programID="0" offset="63"/>
</additional>
