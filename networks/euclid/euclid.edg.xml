<?xml version="1.0" encoding="UTF-8"?>
<edges>
    <edge id="W_S1" from="W" to="S1" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S1_W" from="S1" to="W" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S1_S2" from="S1" to="S2" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S2_S1" from="S2" to="S1" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S2_S3" from="S2" to="S3" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S3_S2" from="S3" to="S2" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S3_S4" from="S3" to="S4" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S4_S3" from="S4" to="S3" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S4_S5" from="S4" to="S5" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S5_S4" from="S5" to="S4" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S5_S6" from="S5" to="S6" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S6_S5" from="S6" to="S5" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S6_S7" from="S6" to="S7" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S7_S6" from="S7" to="S6" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S7_S8" from="S7" to="S8" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S8_S7" from="S8" to="S7" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S8_S9" from="S8" to="S9" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S9_S8" from="S9" to="S8" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S9_S10" from="S9" to="S10" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S10_S9" from="S10" to="S9" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S10_E" from="S10" to="E" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="E_S10" from="E" to="S10" name="Euclid Avenue" priority="2" numLanes="2" speed="17.93"/>
    <edge id="S1n_S1" from="S1n" to="S1" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S1_S1n" from="S1" to="S1n" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S1s_S1" from="S1s" to="S1" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S1_S1s" from="S1" to="S1s" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S2n_S2" from="S2n" to="S2" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S2_S2n" from="S2" to="S2n" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S2s_S2" from="S2s" to="S2" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S2_S2s" from="S2" to="S2s" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S3n_S3" from="S3n" to="S3" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S3_S3n" from="S3" to="S3n" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S3s_S3" from="S3s" to="S3" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S3_S3s" from="S3" to="S3s" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S4n_S4" from="S4n" to="S4" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S4_S4n" from="S4" to="S4n" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S4s_S4" from="S4s" to="S4" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S4_S4s" from="S4" to="S4s" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S5n_S5" from="S5n" to="S5" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S5_S5n" from="S5" to="S5n" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S5s_S5" from="S5s" to="S5" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S5_S5s" from="S5" to="S5s" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S6n_S6" from="S6n" to="S6" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S6_S6n" from="S6" to="S6n" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S6s_S6" from="S6s" to="S6" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S6_S6s" from="S6" to="S6s" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S7n_S7" from="S7n" to="S7" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S7_S7n" from="S7" to="S7n" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S7s_S7" from="S7s" to="S7" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S7_S7s" from="S7" to="S7s" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S8n_S8" from="S8n" to="S8" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S8_S8n" from="S8" to="S8n" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S8s_S8" from="S8s" to="S8" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S8_S8s" from="S8" to="S8s" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S9n_S9" from="S9n" to="S9" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S9_S9n" from="S9" to="S9n" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S9s_S9" from="S9s" to="S9" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S9_S9s" from="S9" to="S9s" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S10n_S10" from="S10n" to="S10" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S10_S10n" from="S10" to="S10n" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S10s_S10" from="S10s" to="S10" priority="1" numLanes="1" speed="11.11"/>
    <edge id="S10_S10s" from="S10" to="S10s" priority="1" numLanes="1" speed="11.11"/>
</edges>
