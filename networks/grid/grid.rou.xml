<?xml version="1.0" encoding="UTF-8"?>
<routes>
    <flow id="W1_to_Z1" begin="0" end="1800" period="exp(0.1000)" departLane="best" departSpeed="max"><route edges="W1_A1 A1_B1 B1_C1 C1_D1 D1_E1 E1_Z1"/></flow>
    <flow id="Z1_to_W1" begin="0" end="1800" period="exp(0.0800)" departLane="best" departSpeed="max"><route edges="Z1_E1 E1_D1 D1_C1 C1_B1 B1_A1 A1_W1"/></flow>
    <flow id="W2_to_Z2" begin="0" end="1800" period="exp(0.0600)" departLane="best" departSpeed="max"><route edges="W2_A2 A2_B2 B2_C2 C2_D2 D2_E2 E2_Z2"/></flow>
    <flow id="Z2_to_W2" begin="0" end="1800" period="exp(0.0700)" departLane="best" departSpeed="max"><route edges="Z2_E2 E2_D2 D2_C2 C2_B2 B2_A2 A2_W2"/></flow>
    <flow id="W3_to_Z3" begin="0" end="1800" period="exp(0.1300)" departLane="best" departSpeed="max"><route edges="W3_A3 A3_B3 B3_C3 C3_D3 D3_E3 E3_Z3"/></flow>
    <flow id="Z3_to_W3" begin="0" end="1800" period="exp(0.1000)" departLane="best" departSpeed="max"><route edges="Z3_E3 E3_D3 D3_C3 C3_B3 B3_A3 A3_W3"/></flow>
    <flow id="W4_to_Z4" begin="0" end="1800" period="exp(0.0500)" departLane="best" departSpeed="max"><route edges="W4_A4 A4_B4 B4_C4 C4_D4 D4_E4 E4_Z4"/></flow>
    <flow id="Z4_to_W4" begin="0" end="1800" period="exp(0.0600)" departLane="best" departSpeed="max"><route edges="Z4_E4 E4_D4 D4_C4 C4_B4 B4_A4 A4_W4"/></flow>
    <flow id="W5_to_Z5" begin="0" end="1800" period="exp(0.0800)" departLane="best" departSpeed="max"><route edges="W5_A5 A5_B5 B5_C5 C5_D5 D5_E5 E5_Z5"/></flow>
    <flow id="Z5_to_W5" begin="0" end="1800" period="exp(0.1100)" departLane="best" departSpeed="max"><route edges="Z5_E5 E5_D5 D5_C5 C5_B5 B5_A5 A5_W5"/></flow>
    <flow id="A0_to_A6" begin="0" end="1800" period="exp(0.0700)" departLane="best" departSpeed="max"><route edges="A0_A1 A1_A2 A2_A3 A3_A4 A4_A5 A5_A6"/></flow>
    <flow id="A6_to_A0" begin="0" end="1800" period="exp(0.0600)" departLane="best" departSpeed="max"><route edges="A6_A5 A5_A4 A4_A3 A3_A2 A2_A1 A1_A0"/></flow>
    <flow id="B0_to_B6" begin="0" end="1800" period="exp(0.1100)" departLane="best" departSpeed="max"><route edges="B0_B1 B1_B2 B2_B3 B3_B4 B4_B5 B5_B6"/></flow>
    <flow id="B6_to_B0" begin="0" end="1800" period="exp(0.0900)" departLane="best" departSpeed="max"><route edges="B6_B5 B5_B4 B4_B3 B3_B2 B2_B1 B1_B0"/></flow>
    <flow id="C0_to_C6" begin="0" end="1800" period="exp(0.0500)" departLane="best" departSpeed="max"><route edges="C0_C1 C1_C2 C2_C3 C3_C4 C4_C5 C5_C6"/></flow>
    <flow id="C6_to_C0" begin="0" end="1800" period="exp(0.0700)" departLane="best" departSpeed="max"><route edges="C6_C5 C5_C4 C4_C3 C3_C2 C2_C1 C1_C0"/></flow>
    <flow id="D0_to_D6" begin="0" end="1800" period="exp(0.0900)" departLane="best" departSpeed="max"><route edges="D0_D1 D1_D2 D2_D3 D3_D4 D4_D5 D5_D6"/></flow>
    <flow id="D6_to_D0" begin="0" end="1800" period="exp(0.1200)" departLane="best" departSpeed="max"><route edges="D6_D5 D5_D4 D4_D3 D3_D2 D2_D1 D1_D0"/></flow>
    <flow id="E0_to_E6" begin="0" end="1800" period="exp(0.0600)" departLane="best" departSpeed="max"><route edges="E0_E1 E1_E2 E2_E3 E3_E4 E4_E5 E5_E6"/></flow>
    <flow id="E6_to_E0" begin="0" end="1800" period="exp(0.0500)" departLane="best" departSpeed="max"><route edges="E6_E5 E5_E4 E4_E3 E3_E2 E2_E1 E1_E0"/></flow>
</routes>
