<?xml version="1.0" encoding="UTF-8"?>
<file version="1" target="neac2200" kind="object" medium="pcd" radix="8">
  <record type="Tape" at="0">
    <list name="blocks">
      <record type="Block" at="0">
        <number name="frames" value="0o240" usual="975dc505"/>
        <list name="contents">
          <record type="Contents" at="6">
            <list name="heading">
              <record type="Heading" at="6">
                <number name="banner" value="0o20"/>
              </record>
            </list>
            <items name="rest" bits="6">
              02 10 00 04 00 50 00 10 00 10 00 40 02 10 00 10
              00 10 00 20 40 44 00 40 01 20 20 00 00 00 00 10
              00 04 00 30 00 10 00 10 00 10 00 10 00 10 00 00
              22 04 00 10 00 10 00 41 00 04 00 10 00 40 22 41
              00 04 00 10 00 11 02 41 00 04 00 04 00 40 22 41
              00 04 00 04 00 40 22 41 00 04 00 04 00 40 00 42
              02 10 00 10 00 10 00 10 00 10 00 10 00 10 00 10
              00 10 00 04 00 42 00 10 00 10 00 42 00 10 00 00
              01 40 10 12 00 11 00 40 20 20 04 00 00 00 00 40
              40 14 00 14 00 02 00 10 00 10 06 10 00 10 00
            </items>
          </record>
        </list>
      </record>
      <record type="Block" at="0o246">
        <number name="frames" value="0o240" usual="975dc505"/>
        <list name="contents">
          <record type="Contents" at="0o254">
            <list name="heading">
              <record type="Heading" at="0o254">
                <number name="banner" value="0o24"/>
              </record>
            </list>
            <items name="rest" bits="6">
              00 10 00 04 00 50 00 10 00 02 00 00 04 02 00 10
              00 02 02 40 10 00 00 00 00 00 00 00 00 00 00 00
              00 40 10 14 00 14 00 01 00 10 00 10 00 02 00 40
              10 12 00 11 00 44 00 11 00 40 20 00 00 40 10 00
              00 04 00 10 00 40 02 00 20 10 00 10 40 04 00 00
              01 40 20 00 00 04 00 10 00 42 02 00 20 10 40 22
              00 10 00 04 00 40 40 10 20 04 00 10 00 40 22 40
              20 41 02 04 00 10 00 40 42 00 20 10 40 22 00 10
              00 04 00 40 20 10 20 04 00 04 00 00 01 24 00 40
              40 10 20 10 02 20 40 40 22 10 06 10 00 10 00
            </items>
          </record>
        </list>
      </record>
      <record type="Block" at="0o514">
        <number name="frames" value="0o240" usual="975dc505"/>
        <list name="contents">
          <record type="Contents" at="0o522">
            <list name="heading">
              <record type="Heading" at="0o522">
                <number name="banner" value="0o20"/>
              </record>
            </list>
            <items name="rest" bits="6">
              40 10 00 10 00 00 06 10 00 01 00 00 04 44 00 42
              00 44 00 10 00 14 00 10 00 02 00 02 00 00 00 00
              00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
              00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
              00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
              00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
              00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
              00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
              00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
              00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
            </items>
          </record>
        </list>
      </record>
    </list>
  </record>
</file>
