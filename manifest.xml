<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>181089a7-81b1-443b-8b77-4958e913f1c9</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Wardsheet</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Wardsheet"/>
  <Description DefaultValue="Fills the ward's roster and covers absences, in the sheet that you already have.">
    <Override Locale="ja-JP" Value="いつもの勤務表のまま、勤務表の作成と欠勤の調整をします。"/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3443/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3443/icon-64.png"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets>
      <Set Name="ExcelApi" MinVersion="1.9"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3443/pane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <DesktopFormFactor>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Wardsheet.Group">
                <Label resid="Group"/>
                <Icon>
                  <bt:Image size="16" resid="Icon16"/>
                  <bt:Image size="32" resid="Icon32"/>
                  <bt:Image size="80" resid="Icon80"/>
                </Icon>
                <Control xsi:type="Button" id="Wardsheet.Ribbon">
                  <Label resid="Name"/>
                  <Supertip>
                    <Title resid="Name"/>
                    <Description resid="Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon16"/>
                    <bt:Image size="32" resid="Icon32"/>
                    <bt:Image size="80" resid="Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <TaskpaneId>Wardsheet</TaskpaneId>
                    <SourceLocation resid="Pane"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
          <ExtensionPoint xsi:type="ContextMenu">
            <OfficeMenu id="ContextMenuCell">
              <Control xsi:type="Button" id="Wardsheet.Cell">
                <Label resid="Name"/>
                <Supertip>
                  <Title resid="Name"/>
                  <Description resid="Tip"/>
                </Supertip>
                <Icon>
                  <bt:Image size="16" resid="Icon16"/>
                  <bt:Image size="32" resid="Icon32"/>
                  <bt:Image size="80" resid="Icon80"/>
                </Icon>
                <Action xsi:type="ShowTaskpane">
                  <TaskpaneId>Wardsheet</TaskpaneId>
                  <SourceLocation resid="Pane"/>
                </Action>
              </Control>
            </OfficeMenu>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon16" DefaultValue="https://localhost:3443/icon-16.png"/>
        <bt:Image id="Icon32" DefaultValue="https://localhost:3443/icon-32.png"/>
        <bt:Image id="Icon80" DefaultValue="https://localhost:3443/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Pane" DefaultValue="https://localhost:3443/pane.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Name" DefaultValue="Wardsheet"/>
        <bt:String id="Group" DefaultValue="Roster">
          <bt:Override Locale="ja-JP" Value="勤務表"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Tip" DefaultValue="Fill the month, or cover an absence.">
          <bt:Override Locale="ja-JP" Value="勤務表を作成、または欠勤を調整します。"/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
