namespace SafetyCaseDsl.Cli;

internal enum ExitCode
{
    Done = 0,
    NotMet = 1,
    WrongInput = 2,
    OurFault = 3,
}
