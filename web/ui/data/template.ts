export const spreadsheetTemplate = `Side,Name,Places,Choice 1,Choice 2
Students,Ana,,Robotics,Compilers = Vision
Students,Bo,,Robotics,
Projects,Robotics,2,Ana = Bo,
Projects,Compilers,1,Ana,
Projects,Vision,1,Ana,
`;
