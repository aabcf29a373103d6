// Printed tables that both a test and the validation page read.

// PCI Committee on Connection Details (1998), Table 2: three capacities in kips, then the development and weld lengths in inches.
export const knifeEdges = [
  ["KN-1", 6.35, 12.69, 19.04, 17, 2],
  ["KN-2", 9.84, 16.18, 26.03, 24, 2.5],
  ["KN-3", 13.97, 20.31, 34.28, 33, 3],
  ["KN-4", 19.05, 25.39, 44.44, 52, 3.25],
  ["KN-5", 4.89, 9.76, 14.65, 17, 2],
  ["KN-6", 7.58, 12.45, 20.03, 24, 2.5],
  ["KN-7", 10.76, 15.63, 26.39, 33, 3],
  ["KN-8", 14.68, 19.54, 34.22, 52, 3.25],
];

// Yun & Seok (2000), Table 2: struts 1 and 2, 3 and 4, 5 and 6.
export const strutFactors = [
  ["aci-draft", 0.55, 0.72, 0.72],
  ["alshegeir", 0.5, 0.75, 0.95],
  ["bergmeister", 0.71, 0.71, 0.71],
  ["ceb-fip-1990", 0.33, 0.33, 0.33],
  ["macgregor", 0.61, 0.76, 0.76],
  ["marti", 0.6, 0.6, 0.6],
  ["nielsen", 0.53, 0.53, 0.53],
  ["ramirez-breen", 0.42, 0.42, 0.42],
  ["schlaich", 0.68, 0.85, 0.85],
];
