<?xml version="1.0" encoding="UTF-8"?>
<routes>
    <flow id="outbound" begin="0" end="1800" period="exp(0.1111)" departLane="best" departSpeed="max"><route edges="W_S1 S1_S2 S2_S3 S3_S4 S4_S5 S5_S6 S6_S7 S7_S8 S8_S9 S9_S10 S10_E"/></flow>
    <flow id="inbound" begin="0" end="1800" period="exp(0.3333)" departLane="best" departSpeed="max"><route edges="E_S10 S10_S9 S9_S8 S8_S7 S7_S6 S6_S5 S5_S4 S4_S3 S3_S2 S2_S1 S1_W"/></flow>
    <flow id="S1_down" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S1n_S1 S1_S1s"/></flow>
    <flow id="S1_up" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S1s_S1 S1_S1n"/></flow>
    <flow id="S2_down" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S2n_S2 S2_S2s"/></flow>
    <flow id="S2_up" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S2s_S2 S2_S2n"/></flow>
    <flow id="S3_down" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S3n_S3 S3_S3s"/></flow>
    <flow id="S3_up" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S3s_S3 S3_S3n"/></flow>
    <flow id="S4_down" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S4n_S4 S4_S4s"/></flow>
    <flow id="S4_up" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S4s_S4 S4_S4n"/></flow>
    <flow id="S5_down" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S5n_S5 S5_S5s"/></flow>
    <flow id="S5_up" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S5s_S5 S5_S5n"/></flow>
    <flow id="S6_down" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S6n_S6 S6_S6s"/></flow>
    <flow id="S6_up" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S6s_S6 S6_S6n"/></flow>
    <flow id="S7_down" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S7n_S7 S7_S7s"/></flow>
    <flow id="S7_up" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S7s_S7 S7_S7n"/></flow>
    <flow id="S8_down" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S8n_S8 S8_S8s"/></flow>
    <flow id="S8_up" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S8s_S8 S8_S8n"/></flow>
    <flow id="S9_down" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S9n_S9 S9_S9s"/></flow>
    <flow id="S9_up" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S9s_S9 S9_S9n"/></flow>
    <flow id="S10_down" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S10n_S10 S10_S10s"/></flow>
    <flow id="S10_up" begin="0" end="1800" period="exp(0.0200)" departLane="best" departSpeed="max"><route edges="S10s_S10 S10_S10n"/></flow>
</routes>
