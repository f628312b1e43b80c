<Project Sdk="Microsoft.NET.Sdk.Web">

  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <Nullable>enable</Nullable>
    <ImplicitUsings>enable</ImplicitUsings>
    <RootNamespace>Atomic_Namespace</RootNamespace>
  </PropertyGroup>

  <ItemGroup>
    <PackageReference Include="StyleMiddleware" Version="0.0.0" />
  </ItemGroup>

</Project>
