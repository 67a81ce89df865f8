<?xml version="1.0" encoding="UTF-8"?>
<archive version="1">
  <tables>
    21 3c 61 72 63 68 3e 0a 2f 20 20 20 20 20 20 20
    20 20 20 20 20 20 20 20 30 20 20 20 20 20 20 20
    20 20 20 20 30 20 20 20 20 20 30 20 20 20 20 20
    30 20 20 20 20 20 20 20 31 38 20 20 20 20 20 20
    20 20 60 0a 00 00 00 01 00 00 00 a6 67 72 65 65
    74 69 6e 67 00 00 2f 2f 20 20 20 20 20 20 20 20
    20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20
    20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20
    20 20 20 20 20 20 32 30 20 20 20 20 20 20 20 20
    60 0a 78 38 36 2d 36 34 2d 67 72 65 65 74 69 6e
    67 2e 6f 2f 0a 0a
  </tables>
  <member path="x86-64.a(x86-64-greeting.o)" header="/0              0           0     0     644" offset="166">
    <file target="elf-x86-64" kind="object" medium="octets" radix="16">
      <record type="File" at="0">
        <list name="header">
          <record type="Header" at="0">
            <list name="identity">
              <record type="Identity" at="0">
                <items name="magic" usual="fe9b3515" bits="8">7f 45 4c 46</items>
                <number name="class" value="2" usual="56a42fa7"/>
                <number name="data" value="1" usual="3e801244"/>
                <number name="version" value="1" usual="3e801244"/>
                <number name="os_abi" value="0" usual="9be17165"/>
                <number name="abi_version" value="0" usual="9be17165"/>
                <items name="_1" usual="9d4d4b25" bits="8">00 00 00 00 00 00 00</items>
                <number name="type" value="1" meaning="ET_REL"/>
                <number name="machine" value="0x3e" usual="4e6b825b"/>
              </record>
            </list>
            <number name="version" value="1" usual="3e801244"/>
            <number name="entry" value="0" usual="9be17165"/>
            <number name="phoff" value="0" usual="9be17165"/>
            <number name="shoff" value="0x128"/>
            <number name="flags" value="0"/>
            <number name="ehsize" value="0x40" usual="4389a925"/>
            <number name="phentsize" value="0" usual="9be17165"/>
            <number name="phnum" value="0" usual="9be17165"/>
            <number name="shentsize" value="0x40" usual="4389a925"/>
            <number name="shnum" value="6"/>
            <number name="shstrndx" value="5"/>
          </record>
        </list>
        <list name="sections">
          <record type="SectionHeader" at="0x128">
            <number name="name" value="0"/>
            <number name="type" value="0" meaning="SHT_NULL"/>
            <number name="flags" value="0" usual="9be17165"/>
            <number name="addr" value="0" usual="9be17165"/>
            <number name="offset" value="0"/>
            <number name="size" value="0"/>
            <number name="link" value="0" usual="9be17165"/>
            <number name="info" value="0" usual="9be17165"/>
            <number name="addralign" value="0" usual="9be17165"/>
            <number name="entsize" value="0" usual="9be17165"/>
          </record>
          <record type="SectionHeader" at="0x168">
            <number name="name" value="1"/>
            <number name="type" value="1" meaning="SHT_PROGBITS"/>
            <number name="flags" value="2"/>
            <number name="addr" value="0" usual="9be17165"/>
            <number name="offset" value="0x40"/>
            <number name="size" value="0xf"/>
            <number name="link" value="0" usual="9be17165"/>
            <number name="info" value="0" usual="9be17165"/>
            <number name="addralign" value="8"/>
            <number name="entsize" value="0" usual="9be17165"/>
            <items name="contents" bits="8">00 00 00 00 00 00 00 00 68 65 6c 6c 6f 0a 00</items>
          </record>
          <record type="SectionHeader" at="0x1a8">
            <number name="name" value="9"/>
            <number name="type" value="2" meaning="SHT_SYMTAB"/>
            <number name="flags" value="0" usual="9be17165"/>
            <number name="addr" value="0" usual="9be17165"/>
            <number name="offset" value="0x50"/>
            <number name="size" value="0x78"/>
            <number name="link" value="3"/>
            <number name="info" value="4"/>
            <number name="addralign" value="8"/>
            <number name="entsize" value="0x18"/>
            <list name="symbols">
              <record type="Symbol" at="0x50">
                <number name="name" value="0"/>
                <number name="binding" value="0" meaning="STB_LOCAL"/>
                <number name="type" value="0" meaning="STT_NOTYPE"/>
                <number name="other" value="0"/>
                <number name="visibility" value="0" meaning="STV_DEFAULT"/>
                <number name="shndx" value="0" meaning="SHN_UNDEF"/>
                <number name="value" value="0"/>
                <number name="size" value="0"/>
              </record>
              <record type="Symbol" at="0x68">
                <number name="name" value="0"/>
                <number name="binding" value="0" meaning="STB_LOCAL"/>
                <number name="type" value="3" meaning="STT_SECTION"/>
                <number name="other" value="0"/>
                <number name="visibility" value="0" meaning="STV_DEFAULT"/>
                <number name="shndx" value="1"/>
                <number name="value" value="0"/>
                <number name="size" value="0"/>
              </record>
              <record type="Symbol" at="0x80">
                <number name="name" value="1"/>
                <number name="binding" value="0" meaning="STB_LOCAL"/>
                <number name="type" value="0" meaning="STT_NOTYPE"/>
                <number name="other" value="0"/>
                <number name="visibility" value="0" meaning="STV_DEFAULT"/>
                <number name="shndx" value="0xfff1" meaning="SHN_ABS"/>
                <number name="value" value="0x40"/>
                <number name="size" value="0"/>
              </record>
              <record type="Symbol" at="0x98">
                <number name="name" value="6"/>
                <number name="binding" value="0" meaning="STB_LOCAL"/>
                <number name="type" value="0" meaning="STT_NOTYPE"/>
                <number name="other" value="0"/>
                <number name="visibility" value="0" meaning="STV_DEFAULT"/>
                <number name="shndx" value="1"/>
                <number name="value" value="8"/>
                <number name="size" value="0"/>
              </record>
              <record type="Symbol" at="0xb0">
                <number name="name" value="0xb"/>
                <number name="binding" value="1" meaning="STB_GLOBAL"/>
                <number name="type" value="0" meaning="STT_NOTYPE"/>
                <number name="other" value="0"/>
                <number name="visibility" value="0" meaning="STV_DEFAULT"/>
                <number name="shndx" value="1"/>
                <number name="value" value="0"/>
                <number name="size" value="0"/>
              </record>
            </list>
          </record>
          <record type="SectionHeader" at="0x1e8">
            <number name="name" value="0x11"/>
            <number name="type" value="3" meaning="SHT_STRTAB"/>
            <number name="flags" value="0" usual="9be17165"/>
            <number name="addr" value="0" usual="9be17165"/>
            <number name="offset" value="0xc8"/>
            <number name="size" value="0x14"/>
            <number name="link" value="0" usual="9be17165"/>
            <number name="info" value="0" usual="9be17165"/>
            <number name="addralign" value="1"/>
            <number name="entsize" value="0" usual="9be17165"/>
            <items name="contents" bits="8">
              00 42 49 54 53 00 74 65 78 74 00 67 72 65 65 74
              69 6e 67 00
            </items>
          </record>
          <record type="SectionHeader" at="0x228">
            <number name="name" value="0x19"/>
            <number name="type" value="4" meaning="SHT_RELA"/>
            <number name="flags" value="0x40"/>
            <number name="addr" value="0" usual="9be17165"/>
            <number name="offset" value="0xe0"/>
            <number name="size" value="0x18"/>
            <number name="link" value="2"/>
            <number name="info" value="1"/>
            <number name="addralign" value="8"/>
            <number name="entsize" value="0x18"/>
            <list name="relocations">
              <record type="Rela" at="0xe0">
                <number name="offset" value="0"/>
                <number name="symbol" value="1"/>
                <number name="type" value="1" meaning="R_X86_64_64"/>
                <number name="addend" value="8"/>
              </record>
            </list>
          </record>
          <record type="SectionHeader" at="0x268">
            <number name="name" value="0x26"/>
            <number name="type" value="3" meaning="SHT_STRTAB"/>
            <number name="flags" value="0" usual="9be17165"/>
            <number name="addr" value="0" usual="9be17165"/>
            <number name="offset" value="0xf8"/>
            <number name="size" value="0x30"/>
            <number name="link" value="0" usual="9be17165"/>
            <number name="info" value="0" usual="9be17165"/>
            <number name="addralign" value="1"/>
            <number name="entsize" value="0" usual="9be17165"/>
            <items name="contents" bits="8">
              00 2e 72 6f 64 61 74 61 00 2e 73 79 6d 74 61 62
              00 2e 73 74 72 74 61 62 00 2e 72 65 6c 61 2e 72
              6f 64 61 74 61 00 2e 73 68 73 74 72 74 61 62 00
            </items>
          </record>
        </list>
      </record>
      <gap offset="0x4f" bits="8">00</gap>
      <gap offset="0xdc" bits="8">00 00 00 00</gap>
    </file>
  </member>
</archive>
