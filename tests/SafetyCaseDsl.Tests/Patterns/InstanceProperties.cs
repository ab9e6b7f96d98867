namespace SafetyCaseDsl.Tests.Patterns;

public sealed class InstanceProperties
{
    [Fact]
    public void CaseWithInstances_IsTheSameCaseWrittenOutByHand()
    {
        var (nested, withFigures) = (0, 0);
        Dice.Any.ForAll(150, dice =>
        {
            var random = new RandomPatterns(dice);
            var (made, byHand) = (Case.Load(new(), random.Files()).Assess(), Case.Of(random.ByHand()));

            Assert.Equal(byHand.Everything(), made.Everything());
            nested += made.Links().Exists(link => link.Split(' ')[0].Count('.') > 1) ? 1 : 0;
            withFigures += made.Doubt("Top") is > 0 and < 1 ? 1 : 0;
        });

        Assert.True(nested > 50 && withFigures > 50, $"Only {nested} are nested, and {withFigures} have figures.");
    }
}
