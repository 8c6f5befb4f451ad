<?xml version="1.0" encoding="UTF-8"?>
<additional>
    <busStop id="market" lane="S2_S3_0" startPos="150" endPos="175"/>
    <busStop id="school" lane="S4_S5_0" startPos="200" endPos="225"/>
</additional>
