<?xml version="1.0" encoding="UTF-8"?>
<file version="1" target="elf-riscv32" kind="object" medium="octets" radix="16">
  <record type="File" at="0">
    <list name="header">
      <record type="Header" at="0">
        <list name="identity">
          <record type="Identity" at="0">
            <items name="magic" usual="fe9b3515" bits="8">7f 45 4c 46</items>
            <number name="class" value="1" usual="3e801244"/>
            <number name="data" value="1" usual="3e801244"/>
            <number name="version" value="1" usual="3e801244"/>
            <number name="os_abi" value="0" usual="9be17165"/>
            <number name="abi_version" value="0" usual="9be17165"/>
            <items name="_1" usual="9d4d4b25" bits="8">00 00 00 00 00 00 00</items>
            <number name="type" value="1" meaning="ET_REL"/>
            <number name="machine" value="0xf3" usual="727d4df6"/>
          </record>
        </list>
        <number name="version" value="1" usual="3e801244"/>
        <number name="entry" value="0" usual="9be17165"/>
        <number name="phoff" value="0" usual="9be17165"/>
        <number name="shoff" value="0xe4"/>
        <number name="flags" value="0"/>
        <number name="ehsize" value="0x34" usual="a89dcb11"/>
        <number name="phentsize" value="0" usual="9be17165"/>
        <number name="phnum" value="0" usual="9be17165"/>
        <number name="shentsize" value="0x28" usual="33184e8d"/>
        <number name="shnum" value="6"/>
        <number name="shstrndx" value="5"/>
      </record>
    </list>
    <list name="sections">
      <record type="SectionHeader" at="0xe4">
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
      <record type="SectionHeader" at="0x10c">
        <number name="name" value="1"/>
        <number name="type" value="1" meaning="SHT_PROGBITS"/>
        <number name="flags" value="2"/>
        <number name="addr" value="0" usual="9be17165"/>
        <number name="offset" value="0x38"/>
        <number name="size" value="0xb"/>
        <number name="link" value="0" usual="9be17165"/>
        <number name="info" value="0" usual="9be17165"/>
        <number name="addralign" value="8"/>
        <number name="entsize" value="0" usual="9be17165"/>
        <items name="contents" bits="8">00 00 00 00 68 65 6c 6c 6f 0a 00</items>
      </record>
      <record type="SectionHeader" at="0x134">
        <number name="name" value="9"/>
        <number name="type" value="2" meaning="SHT_SYMTAB"/>
        <number name="flags" value="0" usual="9be17165"/>
        <number name="addr" value="0" usual="9be17165"/>
        <number name="offset" value="0x44"/>
        <number name="size" value="0x50"/>
        <number name="link" value="3"/>
        <number name="info" value="4"/>
        <number name="addralign" value="4"/>
        <number name="entsize" value="0x10"/>
        <list name="symbols">
          <record type="Symbol" at="0x44">
            <number name="name" value="0"/>
            <number name="value" value="0"/>
            <number name="size" value="0"/>
            <number name="binding" value="0" meaning="STB_LOCAL"/>
            <number name="type" value="0" meaning="STT_NOTYPE"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="0" meaning="SHN_UNDEF"/>
          </record>
          <record type="Symbol" at="0x54">
            <number name="name" value="0"/>
            <number name="value" value="0"/>
            <number name="size" value="0"/>
            <number name="binding" value="0" meaning="STB_LOCAL"/>
            <number name="type" value="3" meaning="STT_SECTION"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="1"/>
          </record>
          <record type="Symbol" at="0x64">
            <number name="name" value="1"/>
            <number name="value" value="0x20"/>
            <number name="size" value="0"/>
            <number name="binding" value="0" meaning="STB_LOCAL"/>
            <number name="type" value="0" meaning="STT_NOTYPE"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="0xfff1" meaning="SHN_ABS"/>
          </record>
          <record type="Symbol" at="0x74">
            <number name="name" value="6"/>
            <number name="value" value="4"/>
            <number name="size" value="0"/>
            <number name="binding" value="0" meaning="STB_LOCAL"/>
            <number name="type" value="0" meaning="STT_NOTYPE"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="1"/>
          </record>
          <record type="Symbol" at="0x84">
            <number name="name" value="0xb"/>
            <number name="value" value="0"/>
            <number name="size" value="0"/>
            <number name="binding" value="1" meaning="STB_GLOBAL"/>
            <number name="type" value="0" meaning="STT_NOTYPE"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="1"/>
          </record>
        </list>
      </record>
      <record type="SectionHeader" at="0x15c">
        <number name="name" value="0x11"/>
        <number name="type" value="3" meaning="SHT_STRTAB"/>
        <number name="flags" value="0" usual="9be17165"/>
        <number name="addr" value="0" usual="9be17165"/>
        <number name="offset" value="0x94"/>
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
      <record type="SectionHeader" at="0x184">
        <number name="name" value="0x19"/>
        <number name="type" value="4" meaning="SHT_RELA"/>
        <number name="flags" value="0x40"/>
        <number name="addr" value="0" usual="9be17165"/>
        <number name="offset" value="0xa8"/>
        <number name="size" value="0xc"/>
        <number name="link" value="2"/>
        <number name="info" value="1"/>
        <number name="addralign" value="4"/>
        <number name="entsize" value="0xc"/>
        <list name="relocations">
          <record type="Rela" at="0xa8">
            <number name="offset" value="0"/>
            <number name="symbol" value="1"/>
            <number name="type" value="1" meaning="R_RISCV_32"/>
            <number name="addend" value="4"/>
          </record>
        </list>
      </record>
      <record type="SectionHeader" at="0x1ac">
        <number name="name" value="0x26"/>
        <number name="type" value="3" meaning="SHT_STRTAB"/>
        <number name="flags" value="0" usual="9be17165"/>
        <number name="addr" value="0" usual="9be17165"/>
        <number name="offset" value="0xb4"/>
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
  <gap offset="0x34" bits="8">00 00 00 00</gap>
  <gap offset="0x43" bits="8">00</gap>
</file>
