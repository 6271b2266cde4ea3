<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="lake" name="A lake">
    <annotation>
      <remarks xmlns="urn:separatrix:remarks">
        format 1
        title A lake
        state x in 0..6 &quot;algae&quot;
        state y in 0..4 &quot;grazers&quot;
        param K in 0.5..6 &quot;capacity&quot;
        param m in 0.2..0.7 &quot;mortality&quot;
        vary K, m
      </remarks>
    </annotation>
    <listOfParameters>
      <parameter id="x" name="algae" value="1" constant="false"/>
      <parameter id="y" name="grazers" value="0.5" constant="false"/>
      <parameter id="K" name="capacity" value="2" constant="true"/>
      <parameter id="m" name="mortality" value="0.5" constant="true"/>
      <parameter id="eaten" constant="false"/>
    </listOfParameters>
    <listOfRules>
      <assignmentRule variable="eaten">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><times/><ci>x</ci><ci>y</ci></apply><apply><plus/><cn>1</cn><ci>x</ci></apply></apply>
        </math>
      </assignmentRule>
      <rateRule variable="x">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><apply><times/><ci>x</ci><apply><plus/><cn>1</cn><apply><divide/><apply><minus/><ci>x</ci></apply><ci>K</ci></apply></apply></apply><apply><minus/><ci>eaten</ci></apply></apply>
        </math>
      </rateRule>
      <rateRule variable="y">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>eaten</ci><apply><minus/><apply><times/><ci>m</ci><ci>y</ci></apply></apply></apply>
        </math>
      </rateRule>
    </listOfRules>
  </model>
</sbml>
